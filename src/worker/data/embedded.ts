import { AsyncDuckDB, VoidLogger } from '@duckdb/duckdb-wasm';
import workerPath from '@duckdb/duckdb-wasm/dist/duckdb-browser-eh.worker.js?url';
import wasmPath from '@duckdb/duckdb-wasm/dist/duckdb-eh.wasm?url';
import { DuckDb } from '../../warehouse/duckdb.ts';
import { fail } from '../../warehouse/problem.ts';

/** DuckDB gets a thread of its own, so that it stores one batch of rows while the next is being read. */
export async function openDuckDb(): Promise<DuckDb> {
  const wasm = new URL(wasmPath, location.href).href;
  // DuckDB never answers when its download fails, so the failure is looked for here.
  const response = await fetch(wasm).catch(() => undefined);
  if (!response?.ok) fail('database-unavailable');
  await response.body?.cancel();
  const worker = new Worker(new URL(workerPath, location.href));
  const bindings = new AsyncDuckDB(new VoidLogger(), worker);
  const crashed = new Promise<boolean>((resolve) => worker.addEventListener('error', () => resolve(true)));
  if (await Promise.race([bindings.instantiate(wasm), crashed])) fail('database-unavailable');
  return DuckDb.open(bindings);
}
