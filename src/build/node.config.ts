import { defineConfig } from 'vite';

/** The command line and the library. What package.json lists under `dependencies` stays outside the bundle. */
export default defineConfig({
  publicDir: false,
  cacheDir: '.cache/vite',
  ssr: { noExternal: true, external: ['@duckdb/duckdb-wasm', 'pg'] },
  build: {
    ssr: true,
    outDir: 'dist/node',
    target: 'node20.19',
    reportCompressedSize: false,
    license: { fileName: 'THIRD-PARTY-LICENSES.md' },
    rolldownOptions: {
      input: { index: 'src/index.ts', calque: 'src/cli/main.ts', 'validate-worker': 'src/cli/validate/worker.ts' },
      // One flat folder, so that every chunk is as far from the package's root as its sources are.
      output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
    },
  },
});
