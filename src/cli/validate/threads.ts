import { availableParallelism, totalmem } from 'node:os';

/** A thread's own copy of the definitions, with room for a few imported packages. */
const BYTES_PER_THREAD = 150_000_000;

/** A container may see every core of its host, and only a small part of its memory. */
const machineMemory = (): number => Math.min(totalmem(), process.constrainedMemory() || Infinity);

/** One per core, as long as they fit in half of the memory. */
export function defaultThreads(cores = availableParallelism(), memory = machineMemory()): number {
  return Math.max(1, Math.min(cores, Math.floor(memory / 2 / BYTES_PER_THREAD)));
}
