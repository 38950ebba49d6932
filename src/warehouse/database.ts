export interface Query {
  readonly text: string;
  /** The values of `$1`, `$2`… */
  readonly parameters?: readonly string[];
}

export interface QueryResult {
  readonly columns: readonly string[];
  /** Every value as text, empty for null. */
  readonly rows: readonly (readonly string[])[];
}

export interface Database {
  query(query: Query): Promise<QueryResult>;
}

/** The columns that each table has. */
export type Catalog = Readonly<Record<string, readonly string[] | undefined>>;

/** Tables that a probe can count. */
export interface Warehouse {
  readonly dialect: 'duckdb' | 'postgresql' | 'spark';
  readonly schema?: string;
  readonly catalog: Catalog;
}

/** The catalog that rows of a table name and a column name describe. */
export function catalogFrom({ rows }: QueryResult): Catalog {
  const catalog = new Map<string, string[]>();
  for (const [table = '', column = ''] of rows) catalog.set(table, [...(catalog.get(table) ?? []), column]);
  return Object.fromEntries(catalog);
}
