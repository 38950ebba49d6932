const savers = new Set<() => Promise<unknown>>();

/** An update reloads the page only once `save` has succeeded. Returns the function that unregisters it. */
export function onBeforeUpdate(save: () => Promise<unknown>): () => void {
  savers.add(save);
  return () => void savers.delete(save);
}

export async function saveBeforeUpdate(): Promise<void> {
  await Promise.all(Array.from(savers, (save) => save()));
}
