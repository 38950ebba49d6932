import { defineConfig } from 'vitest/config';

const suites = process.env.CALQUE_REFERENCE ? ['postgres', 'reference'] : ['postgres'];

export default defineConfig({
  cacheDir: '.cache/vite',
  test: {
    include: suites.map((suite) => `.ci/warehouse-tests/${suite}.test.ts`),
    testTimeout: 120_000,
    fileParallelism: false,
  },
});
