import pg from 'pg';
import { messageOf } from '../../fhir/issue.ts';
import { catalogFrom, type Database, type Warehouse } from '../../warehouse/database.ts';
import { TABLE_NAMES } from '../../warehouse/omop/tables.ts';
import { fail } from '../../warehouse/problem.ts';

const CONNECTION_TIMEOUT_MS = 20_000;

/** Unlike `information_schema`, this lists materialised views and can follow the search path. */
const COLUMNS = `SELECT c.relname, a.attname FROM pg_catalog.pg_class c
  JOIN pg_catalog.pg_namespace n ON n.oid = c.relnamespace
  JOIN pg_catalog.pg_attribute a ON a.attrelid = c.oid AND a.attnum > 0 AND NOT a.attisdropped
  WHERE c.relname = ANY (string_to_array($2, ','))
    AND CASE WHEN $1 = '' THEN pg_catalog.pg_table_is_visible(c.oid) ELSE n.nspname = $1 END`;

function failed(error: unknown): never {
  const cause: unknown = error instanceof AggregateError ? error.errors[0] : error;
  return fail('database-failed', { subject: 'PostgreSQL', value: messageOf(cause) });
}

async function connect(url: string): Promise<pg.Client> {
  const client = new pg.Client({
    connectionString: url,
    connectionTimeoutMillis: CONNECTION_TIMEOUT_MS,
    application_name: 'calque',
  });
  // A lost connection also rejects the query under way, which is where it is reported.
  client.on('error', () => undefined);
  await client.connect();
  return client;
}

/** Runs `work` in one read-only transaction. */
export async function withPostgres<Result>(
  url: string,
  schema: string | undefined,
  work: (warehouse: Warehouse, database: Database) => Promise<Result>,
): Promise<Result> {
  // The address is never repeated in a message: it may hold a password.
  if (!/^postgres(ql)?:\/\//.test(url)) fail('postgres-address');
  const client = await connect(url).catch(failed);
  const database: Database = {
    async query({ text, parameters = [] }) {
      const { fields, rows } = await client
        .query<unknown[]>({ text, values: [...parameters], rowMode: 'array' })
        .catch(failed);
      return { columns: fields.map(({ name }) => name), rows: rows.map((row) => row.map((value) => `${value ?? ''}`)) };
    },
  };
  try {
    await database.query({ text: 'BEGIN READ ONLY' });
    // A probe reads whole tables, but the planner has no statistics on its steps and may take them for a few rows.
    await database.query({ text: 'SET LOCAL enable_nestloop = off' });
    const catalog = catalogFrom(
      await database.query({ text: COLUMNS, parameters: [schema ?? '', TABLE_NAMES.join()] }),
    );
    return await work({ dialect: 'postgresql', schema, catalog }, database);
  } finally {
    await client.end();
  }
}
