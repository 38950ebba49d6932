import { messageOf } from '../fhir/issue.ts';
import type { Database, Query, QueryResult } from './database.ts';
import { fail } from './problem.ts';

export type Awaitable<Value> = Value | Promise<Value>;

interface ArrowTable {
  readonly numRows: number;
  readonly schema: { readonly fields: readonly { readonly name: string }[] };
  getChildAt(index: number): Iterable<unknown> | null;
}

interface Connection {
  query(text: string): Awaitable<ArrowTable>;
  prepare(text: string): Awaitable<{ query(...parameters: string[]): Awaitable<ArrowTable>; close(): Awaitable<void> }>;
}

/** What DuckDB-Wasm's blocking bindings (Node) and its asynchronous ones (browser) have in common. Both keep the order of requests. */
export interface DuckDbBindings {
  connect(): Awaitable<Connection>;
  registerFileBuffer(name: string, bytes: Uint8Array): Awaitable<void>;
  dropFile(name: string): Awaitable<unknown>;
}

export type ColumnTypes = Readonly<Record<string, 'TEXT' | 'TIMESTAMP' | 'INTEGER'>>;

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

  /** Adds comma-separated lines to a table, marked with the number of the file they come from. */
  async append(table: string, types: ColumnTypes, fileNumber: number, lines: Uint8Array): Promise<void> {
    const name = `batch-${this.batches++}.csv`;
    const columns = Object.entries(types).map(([column, type]) => `'${column}': '${type}'`);
    // DuckDB would otherwise clear a far larger buffer for each batch, and refuse a very long line.
    const room = lines.length + 1024;
    // Asked at once, and so run back to back: nothing comes between them, not even the erasing of this file.
    await Promise.all([
      this.bindings.registerFileBuffer(name, lines),
      this.run(`INSERT INTO ${table} BY NAME SELECT ${fileNumber} AS file_number, *
        FROM read_csv('${name}', auto_detect = false, header = false, delim = ',', quote = '"', escape = '"',
          new_line = '\\n', buffer_size = ${room}, max_line_size = ${room}, columns = {${columns.join(', ')}})`),
      this.bindings.dropFile(name),
    ]);
  }
}

export function createTableSql(table: string, types: ColumnTypes): string {
  const columns = Object.entries(types).map(([column, type]) => `${column} ${type}`);
  return `CREATE TABLE ${table} (file_number INTEGER, ${columns.join(', ')})`;
}
