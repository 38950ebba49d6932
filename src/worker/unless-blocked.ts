const BLOCKED_MS = 10_000;

/** IndexedDB never answers an `open` that waits behind another tab's upgrade or deletion of the database. */
export function unlessBlocked<Database>(opening: Promise<Database>): Promise<Database> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new DOMException('IndexedDB', 'TimeoutError')), BLOCKED_MS);
    void opening.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
