import Papa from 'papaparse';
import pg from 'pg';

function address(): string {
  const url = process.env.CALQUE_POSTGRES;
  if (!url) throw new Error('Run .ci/warehouse, which starts the server for these tests.');
  return url;
}

export const POSTGRES = address();

export async function execute(text: string, values?: unknown[]): Promise<void> {
  const client = new pg.Client(POSTGRES);
  await client.connect();
  await client.query(text, values).finally(() => client.end());
}

/** As a real warehouse has them: numbers for ids, timestamps for dates. */
function typeOf(column: string): string {
  if (column.endsWith('_datetime')) return 'timestamp';
  return /_id(_\d)?$/.test(column) && column !== 'vocabulary_id' && column !== 'relationship_id'
    ? 'bigint'
    : 'varchar(200)';
}

/** Loads CSV texts, by table name, without going through Calque's own reader. */
export async function createSchema(name: string, tables: Record<string, string>): Promise<void> {
  const schema = pg.escapeIdentifier(name);
  await execute(`CREATE SCHEMA ${schema}`);
  for (const [table, text] of Object.entries(tables)) {
    const { data, meta } = Papa.parse(text, {
      header: true,
      skipEmptyLines: true,
      transform: (value) => value || null,
    });
    await execute(`CREATE TABLE ${schema}.${table} (${meta.fields?.map((column) => `${column} ${typeOf(column)}`)})`);
    await execute(
      `INSERT INTO ${schema}.${table} SELECT * FROM json_populate_recordset(NULL::${schema}.${table}, $1)`,
      [JSON.stringify(data)],
    );
  }
}
