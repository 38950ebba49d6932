import script from '@duckdb/duckdb-wasm/dist/duckdb-browser-eh.worker.js?url';

// DuckDB drops the promise of its download and compilation: if either failed, it would never answer.
addEventListener('unhandledrejection', ({ reason }) => reportError(reason));

// Its package says that it has no side effects, so a static import would be left out of the build.
void import(/* @vite-ignore */ script).then(() => postMessage('listening'));
