import { createRequire } from 'node:module';
import type * as Bindings from '@duckdb/duckdb-wasm/blocking';
import { DuckDb } from '../../warehouse/duckdb.ts';

/** The same WebAssembly build as in the app, run in this thread. */
export async function openDuckDb(): Promise<DuckDb> {
  const require = createRequire(import.meta.url);
  const { createDuckDB, NODE_RUNTIME, VoidLogger }: typeof Bindings = require('@duckdb/duckdb-wasm/blocking');
  const build = { mainModule: require.resolve('@duckdb/duckdb-wasm/dist/duckdb-eh.wasm'), mainWorker: '' };
  const bindings = await createDuckDB({ mvp: build, eh: build }, new VoidLogger(), NODE_RUNTIME);
  await bindings.instantiate();
  bindings.open({});
  return DuckDb.open(bindings);
}
