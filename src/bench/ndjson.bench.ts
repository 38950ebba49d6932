// `CALQUE_BENCH_LINES=50000` gives a quicker figure. The lines are piped in, so they never fill a disk.
import { spawn } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { clinicalExamples } from './clinical-examples.ts';
import { report } from './measure.ts';

const LINES = Number(process.env.CALQUE_BENCH_LINES ?? 1_000_000);
const JOBS = process.env.CALQUE_BENCH_JOBS ?? String(availableParallelism());
const LINES_PER_WRITE = 100;
const MAX_MEGABYTES = 500;
const EXPORTED_TYPES = /^(Patient|Encounter|Observation|Condition|Procedure|MedicationRequest|Immunization)-/;
/** Runs in the command's process, whose figures include its threads. */
const USAGE_PROBE = `data:text/javascript,import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('exit', () => console.error(JSON.stringify(process.resourceUsage())))`;

/** The specification's examples of the types that fill a bulk export, without narrative as exports are. */
const samples = clinicalExamples()
  .filter(({ name }) => EXPORTED_TYPES.test(name))
  .map(({ text }) => JSON.stringify({ ...JSON.parse(text), id: undefined, text: undefined }).slice(1));

let bytes = 0;

/** No two lines are alike, in id or subject, so a cache that grew with the input would show. */
function* lines(): Generator<string> {
  for (let start = 0; start < LINES; start += LINES_PER_WRITE) {
    let block = '';
    for (let at = start; at < Math.min(start + LINES_PER_WRITE, LINES); at++)
      block += `{"id":"r${at}",${samples[at % samples.length]?.replace('"Patient/', `"Patient/${at}`)}\n`;
    bytes += block.length;
    yield block;
  }
}

const start = performance.now();
const args = ['validate', '-', '--level', 'error', '--lang', 'en', '--jobs', JOBS];
const calque = spawn(process.execPath, ['--import', USAGE_PROBE, 'dist/node/calque.js', ...args]);
const [output, errors] = await Promise.all([text(calque.stdout), text(calque.stderr), pipeline(lines, calque.stdin)]);
const seconds = (performance.now() - start) / 1000;
const { maxRSS, userCPUTime, systemCPUTime }: NodeJS.ResourceUsage = JSON.parse(errors.slice(errors.indexOf('{"')));
const summary = output.trimEnd().split('\n').at(-1) ?? '';
const megabytes = Math.round((maxRSS * 1024) / 1e6);
const cores = (userCPUTime + systemCPUTime) / 1e6 / seconds;

console.log(summary);
report(
  `${LINES} NDJSON lines (${Math.round(bytes / 1e6)} MB), ${JOBS} threads: ${seconds.toFixed(0)} s, ` +
    `${Math.round(LINES / seconds)} a second, ${cores.toFixed(1)} cores busy, ${megabytes} MB at most`,
  `every line, under ${MAX_MEGABYTES} MB`,
  megabytes < MAX_MEGABYTES && summary.startsWith(`${LINES.toLocaleString('en')} resources`),
);
