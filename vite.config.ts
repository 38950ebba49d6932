import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { offlinePlugin } from './src/build/offline-plugin.ts';
import { securityPolicyPlugin } from './src/build/security-policy-plugin.ts';
import { slimFontsPlugin, twoLocalesPlugin } from './src/build/weight-plugins.ts';

export default defineConfig({
  // Relative addresses let the built site work under any sub-path.
  base: './',
  cacheDir: '.cache/vite',
  plugins: [react(), slimFontsPlugin(), twoLocalesPlugin(), securityPolicyPlugin(), offlinePlugin()],
  // Some Safari releases run a worker's entry again when a lazy chunk imports from it: keep shared code out of it.
  worker: {
    format: 'es',
    rolldownOptions: {
      output: {
        codeSplitting: {
          groups: [{ name: 'engine-core', tags: ['$initial'], test: (id) => !/\.worker\.ts$|monaco|duckdb/.test(id) }],
        },
      },
    },
  },
  preview: { port: 5173 },
  // A port of its own, or the built app's service worker would answer in its place.
  server: { host: '127.0.0.1', port: 5273, watch: { ignored: ['**/public/definitions/**', '**/dist/**'] } },
  // A dependency that is found late reloads the page.
  optimizeDeps: { entries: ['index.html', 'src/**/*.worker.ts'] },
  build: { outDir: 'dist/app', target: 'es2023', reportCompressedSize: false },
  test: { include: ['src/**/*.test.{ts,tsx}'], testTimeout: 180_000, hookTimeout: 180_000 },
});
