import { messageOf } from '../fhir/issue.ts';
import type { Database, Query, QueryResult } from './database.ts';
import { fail } from './problem.ts';

type Awaitable<Value> = Value | Promise<Value>;

interface ArrowTable {
  readonly numRows: number;
  readonly schema: { readonly fields: readonly { readonly name: string }[] };
  getChildAt(index: number): Iterable<unknown> | null;
}

interface Connection {
  query(text: string): Awaitable<ArrowTable>;
  prepare(text: string): Awaitable<{ query(...parameters: string[]): Awaitable<ArrowTable>; close(): Awaitable<void> }>;
}

/** What DuckDB-Wasm's blocking bindings (Node) and its asynchronous ones (browser) have in common. */
export interface DuckDbBindings {
  connect(): Awaitable<Connection>;
  registerFileBuffer(name: string, bytes: Uint8Array): Awaitable<void>;
  dropFile(name: string): Awaitable<unknown>;
}

export type ColumnTypes = Readonly<Record<string, 'TEXT' | 'TIMESTAMP' | 'INTEGER'>>;

/** A value as one cell of the lines that `append` takes. Empty is null. */
export function cell(value: string | undefined): string {
  return value !== undefined && /[",\r\n]/.test(value) ? `"${value.replaceAll('"', '""')}"` : (value ?? '');
}

function resultOf(table: ArrowTable): QueryResult {
  const columns = table.schema.fields.map((field) => field.name);
  const rows = Array.from({ length: table.numRows }, (): string[] => []);
  for (const index of columns.keys()) {
    let row = 0;
    for (const value of table.getChildAt(index) ?? []) rows[row++]?.push(`${value ?? ''}`);
  }
  return { columns, rows };
}

async function reporting<Result>(work: () => Awaitable<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    return fail('database-failed', { subject: 'DuckDB', value: messageOf(error) });
  }
}

export class DuckDb implements Database {
  private batches = 0;

  private constructor(
    private readonly bindings: DuckDbBindings,
    private readonly connection: Connection,
  ) {}

  static async open(bindings: DuckDbBindings): Promise<DuckDb> {
    const database = new DuckDb(bindings, await bindings.connect());
    // Extensions come from the network.
    await database.run('SET autoinstall_known_extensions = false; SET autoload_known_extensions = false');
    return database;
  }

  async run(text: string): Promise<void> {
    await reporting(() => this.connection.query(text));
  }

  async query({ text, parameters = [] }: Query): Promise<QueryResult> {
    const statement = await reporting(() => this.connection.prepare(text));
    try {
      return resultOf(await reporting(() => statement.query(...parameters)));
    } finally {
      await statement.close();
    }
  }

  /** Adds lines of comma-separated `cell`s to a table, marked with the number of the file they come from. */
  async append(table: string, types: ColumnTypes, fileNumber: number, lines: Uint8Array): Promise<void> {
    const name = `batch-${this.batches++}.csv`;
    const columns = Object.entries(types).map(([column, type]) => `'${column}': '${type}'`);
    // DuckDB would otherwise clear a far larger buffer for each batch, and refuse a very long line.
    const room = lines.length + 1024;
    await this.bindings.registerFileBuffer(name, lines);
    try {
      await this.run(`INSERT INTO ${table} BY NAME SELECT ${fileNumber} AS file_number, *
        FROM read_csv('${name}', auto_detect = false, header = false, delim = ',', quote = '"', escape = '"',
          new_line = '\\n', buffer_size = ${room}, max_line_size = ${room}, columns = {${columns.join(', ')}})`);
    } finally {
      await this.bindings.dropFile(name);
    }
  }

  async createTable(table: string, types: ColumnTypes): Promise<void> {
    const columns = Object.entries(types).map(([column, type]) => `${column} ${type}`);
    await this.run(`CREATE OR REPLACE TABLE ${table} (file_number INTEGER, ${columns.join(', ')})`);
  }
}

const BATCH_BYTES = 6_000_000;
const LINES_PER_PIECE = 256;

/** Gathers rows into large inserts; in the browser, one is stored while the next is being read. */
export class TableWriter {
  private readonly lines: string[] = [];
  private readonly pieces: Uint8Array[] = [];
  private size = 0;
  private storing: Promise<void> = Promise.resolve();

  constructor(
    private readonly database: DuckDb,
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
    await this.storing;
  }

  /** Bytes cost the garbage collector nothing, unlike a hundred thousand waiting strings. */
  private encodeLines(): void {
    const piece = new TextEncoder().encode(`${this.lines.splice(0).join('\n')}\n`);
    this.pieces.push(piece);
    this.size += piece.length;
  }

  private async flush(): Promise<void> {
    await this.storing;
    if (this.lines.length > 0) this.encodeLines();
    if (this.size === 0) return;
    const batch = new Uint8Array(this.size);
    for (const piece of this.pieces.splice(0).reverse()) batch.set(piece, (this.size -= piece.length));
    this.storing = this.database.append(this.table, this.types, this.fileNumber, batch);
    // A failure surfaces at the next flush; until then it must not count as unhandled.
    this.storing.catch(() => undefined);
  }
}
