import { AsyncDuckDB, VoidLogger } from '@duckdb/duckdb-wasm';
import wasmPath from '@duckdb/duckdb-wasm/dist/duckdb-eh.wasm?url';
import { DuckDb } from '../../warehouse/duckdb.ts';
import { WarehouseError } from '../../warehouse/problem.ts';

async function start(worker: Worker): Promise<AsyncDuckDB> {
  await new Promise((resolve) => worker.addEventListener('message', resolve, { once: true }));
  const bindings = new AsyncDuckDB(new VoidLogger(), worker);
  await bindings.instantiate(new URL(wasmPath, location.href).href);
  return bindings;
}

/** DuckDB gets a thread of its own, so that it stores one batch of rows while the next is being read. */
export async function openDuckDb(): Promise<DuckDb> {
  const worker = new Worker(new URL('./duckdb.worker.ts', import.meta.url), { type: 'module' });
  const bindings = await new Promise<AsyncDuckDB>((resolve, reject) => {
    worker.onerror = (event) => {
      // Left alone, the error would reach the page as a crash of this worker, which can try again.
      event.preventDefault();
      worker.terminate();
      reject(new WarehouseError({ code: 'database-unavailable', value: event.message?.replace(/^Uncaught /, '') }));
    };
    start(worker).then(resolve, reject);
  });
  worker.onerror = null;
  return DuckDb.open(bindings);
}
