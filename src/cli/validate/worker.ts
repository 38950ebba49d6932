import { parentPort, workerData } from 'node:worker_threads';
import { openBundledLibrary } from '../../node/installation.ts';
import { Checker } from './checker.ts';
import type { WorkerRequest, WorkerSetup } from './pool.ts';

const { settings, packages }: WorkerSetup = workerData;
const checker = new Checker((await openBundledLibrary()).with(...JSON.parse(packages)), settings);

let previous = Promise.resolve();
parentPort?.on('message', ({ file, batch }: WorkerRequest) => {
  previous = previous.then(async () => parentPort?.postMessage(await checker.check(file, batch)));
});
