import type { Awaitable, ColumnTypes, DuckDb } from './duckdb.ts';

/** A value as one cell of a writer's line. Empty is null. */
export function cell(value: string | undefined): string {
  return value !== undefined && /[",\r\n]/.test(value) ? `"${value.replaceAll('"', '""')}"` : (value ?? '');
}

const BATCH_BYTES = 6_000_000;
const BATCHES_AHEAD = 8;
const LINES_PER_PIECE = 256;

/** Gathers rows into large inserts; in the browser, reading goes on while DuckDB starts, and while it stores. */
export class TableWriter {
  private readonly lines: string[] = [];
  private readonly pieces: Uint8Array[] = [];
  private size = 0;
  private readonly storing: Promise<void>[] = [];

  constructor(
    private readonly database: Awaitable<DuckDb>,
    private readonly table: string,
    private readonly types: ColumnTypes,
    private readonly fileNumber: number,
  ) {}

  addLine(line: string): void {
    if (this.lines.push(line) === LINES_PER_PIECE) this.encodeLines();
  }

  add(values: readonly (string | undefined)[]): void {
    this.addLine(values.map(cell).join(','));
  }

  async flushIfFull(): Promise<void> {
    if (this.size >= BATCH_BYTES) await this.flush();
  }

  async close(): Promise<void> {
    await this.flush();
    await Promise.all([this.database, ...this.storing]);
  }

  /** Bytes cost the garbage collector nothing, unlike a hundred thousand waiting strings. */
  private encodeLines(): void {
    const piece = new TextEncoder().encode(`${this.lines.splice(0).join('\n')}\n`);
    this.pieces.push(piece);
    this.size += piece.length;
  }

  private async flush(): Promise<void> {
    if (this.storing.length === BATCHES_AHEAD) await this.storing.shift();
    if (this.lines.length > 0) this.encodeLines();
    if (this.size === 0) return;
    const batch = new Uint8Array(this.size);
    for (const piece of this.pieces.splice(0).reverse()) batch.set(piece, (this.size -= piece.length));
    const stored = Promise.resolve(this.database).then((database) =>
      database.append(this.table, this.types, this.fileNumber, batch),
    );
    // A failure surfaces at a later flush; until then it must not count as unhandled.
    stored.catch(() => undefined);
    this.storing.push(stored);
  }
}
