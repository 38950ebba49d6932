import { expect, it } from 'vitest';
import { defaultThreads } from './threads.ts';

it.each([
  { cores: 8, memory: 16e9, threads: 8 },
  { cores: 64, memory: 1e9, threads: 3 },
  { cores: 4, memory: 2e8, threads: 1 },
])('uses $threads of $cores cores in $memory bytes', ({ cores, memory, threads }) => {
  expect(defaultThreads(cores, memory)).toBe(threads);
});
