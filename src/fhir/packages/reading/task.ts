export interface PackageProgress {
  /** Downloading and unpacking count bytes; reading counts files. */
  readonly stage: 'download' | 'unpack' | 'read';
  readonly done: number;
  /** Unknown when a registry does not announce the size. */
  readonly total: number | undefined;
}

export interface TaskOptions {
  /** Cancelling rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: PackageProgress) => void;
}

const TURN_MS = 50;

/** Returns a function to await between steps. Now and then it reports progress and lets a cancellation arrive. */
export function pacer({ signal, onProgress }: TaskOptions): (progress: PackageProgress) => Promise<void> {
  let turnStart = Date.now();
  return async (progress) => {
    const isTurnOver = Date.now() - turnStart > TURN_MS;
    if (isTurnOver || progress.done === 0 || progress.done === progress.total) onProgress?.(progress);
    if (isTurnOver) {
      await new Promise((resume) => setTimeout(resume));
      turnStart = Date.now();
    }
    signal?.throwIfAborted();
  };
}
