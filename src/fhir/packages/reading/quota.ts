import { EngineError, message } from '../../issue.ts';
import { LIMITS } from '../../limits.ts';

/** The most that a package within the limits can weigh with an archive's headers and padding around its files. */
export const MAX_ARCHIVE_BYTES = LIMITS.packageBytes + LIMITS.packageFiles * 2048;

export const packageTooLarge = (source: string): EngineError =>
  new EngineError(message('package-too-large', { source, gigabytes: LIMITS.packageBytes / 1e9 }));

/** Counts what a package unpacks to, and throws as soon as a limit is passed. */
export class Quota {
  private readonly source: string;
  private bytes = 0;
  private files = 0;

  constructor(source: string) {
    this.source = source;
  }

  get isSpent(): boolean {
    return this.bytes > LIMITS.packageBytes || this.files > LIMITS.packageFiles;
  }

  addFile(size: number): void {
    this.bytes += size;
    if (this.bytes > LIMITS.packageBytes) throw packageTooLarge(this.source);
    if (++this.files <= LIMITS.packageFiles) return;
    throw new EngineError(message('package-too-many-files', { source: this.source, limit: LIMITS.packageFiles }));
  }
}
