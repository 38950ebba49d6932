import { validate } from '../fhir/validation/validate.ts';
import { bundledLibrary } from '../testing/library.ts';
import { median, millisecondsOf, report } from './measure.ts';

const SIZES = [100, 1000, 10_000];
const ENTRIES_TIMED = 150_000;

function bundleOf(size: number): string {
  const entry = Array.from({ length: size }, (_, at) => {
    const other = (step: number): { reference: string } => ({
      reference: `Patient/p${2 * ((at * step) % (size / 2))}`,
    });
    const resource =
      at % 2 === 0
        ? {
            resourceType: 'Patient',
            id: `p${at}`,
            name: [{ family: 'Test' }],
            gender: 'other',
            link: [{ other: other(7), type: 'seealso' }],
          }
        : {
            resourceType: 'Observation',
            id: `o${at}`,
            status: 'final',
            code: { text: 'Test' },
            subject: other(3),
            valueInteger: at,
          };
    return { fullUrl: `https://calque.test/fhir/${resource.resourceType}/${resource.id}`, resource };
  });
  return JSON.stringify({ resourceType: 'Bundle', type: 'collection', entry }, null, 2);
}

function heapUsed(): number {
  globalThis.gc?.();
  return process.memoryUsage().heapUsed;
}

/** The same number of entries goes through at each size, so that each pays its share of garbage collection. */
function measure(size: number): { size: number; time: number; memory: number } {
  const text = bundleOf(size);
  const batch = Math.max(...SIZES) / size;
  const run = (): unknown[] => Array.from({ length: batch }, () => validate(text, bundledLibrary));
  if (validate(text, bundledLibrary).verdict !== 'valid') throw new Error('The benchmark’s Bundle must be valid.');
  const time = median(Array.from({ length: ENTRIES_TIMED / size / batch }, () => millisecondsOf(run))) / batch;
  const before = heapUsed();
  const results = run();
  return { size, time, memory: (heapUsed() - before) / results.length / 1e6 };
}

const figures = SIZES.map(measure);
figures.forEach(({ size, time, memory }, at) => {
  const previous = figures[at - 1];
  const figure = `${size} entries: ${time.toFixed(1)} ms, ${memory.toFixed(1)} MB`;
  if (!previous) return console.log(`       ${figure}`);
  const ratios = [time / previous.time, memory / previous.memory];
  report(
    `${figure}; ${ratios.map((ratio) => `×${ratio.toFixed(1)}`).join(' and ')}`,
    'at most ×12',
    Math.max(...ratios) <= 12,
  );
});
