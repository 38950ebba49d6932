const REVOKE_DELAY_MS = 60_000;

/** Saves content as a file in the user's downloads. */
export function download(fileName: string, content: string | Blob | Uint8Array, type = 'text/plain'): void {
  const part = content instanceof Uint8Array ? content.slice() : content;
  const link = document.createElement('a');
  link.href = URL.createObjectURL(part instanceof Blob ? part : new Blob([part], { type }));
  link.download = fileName;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), REVOKE_DELAY_MS);
}
