import { message } from '../../fhir/issue.ts';
import { versioned } from '../../fhir/packages/canonical.ts';
import type { Library } from '../../fhir/packages/library.ts';
import { packageIdOf } from '../../fhir/packages/package.ts';
import type { Language } from '../../messages/catalogue.ts';
import { validateMessages } from '../../messages/cli-validate.ts';
import { IS_BUILT } from '../../node/installation.ts';
import { describeFailure, EXIT } from '../failure.ts';
import { openLibrary } from '../library.ts';
import { hasColour, print, showStatus, warn } from '../output.ts';
import { isFileArgument, readProfile } from '../profiles.ts';
import type { ValidateOptions } from '../validate.ts';
import { batchesOf, type Batch } from './batches.ts';
import { Checker, MAX_TIMEOUTS, type BatchResult, type CheckerSettings } from './checker.ts';
import { contentOf, inputsOf, labelOf, type Input } from './inputs.ts';
import type { Pool } from './pool.ts';
import { frameOf } from './report.ts';
import { addTo, emptyTally, summaryOf, type Tally } from './tally.ts';
import { defaultThreads } from './threads.ts';

/** Below this, one thread has finished before the others have warmed up. */
const THREADS_FROM_BYTES = 4_000_000;
const BATCHES_PER_THREAD = 8;
const STATUS_MS = 200;

interface Work {
  readonly input: Input;
  readonly batch: Batch;
}

async function prepare(
  options: ValidateOptions,
  language: Language,
): Promise<{ library: Library; settings: CheckerSettings }> {
  const { format, level, timeout, tx, profile: references = [] } = options;
  let library = await openLibrary(options, language);
  const profiles: CheckerSettings['profiles'][number][] = [];
  for (const reference of references) {
    if (!isFileArgument(reference)) {
      profiles.push({ reference });
      continue;
    }
    const { resource, package: twin } = await readProfile(reference, library, language);
    const manifest = {
      name: `local.profile-${profiles.length + 1}`,
      version: '0.0.0',
      dependencies: { [twin.name]: twin.version },
    };
    library = library.with({ manifest, resources: [resource], examples: [], problems: [] });
    profiles.push({ reference: versioned(resource), packageId: packageIdOf(manifest) });
  }
  const display = { hasColour: hasColour(), isTerminal: Boolean(process.stdout.isTTY) };
  return { library, settings: { format, level, timeout, tx, profiles, language, ...display } };
}

/** Every input gives at least one batch. One that cannot be read to its end does not stop the others. */
async function* workOf(
  inputs: readonly Input[],
  language: Language,
  onRead: (bytes: number) => void,
): AsyncGenerator<Work> {
  for (const input of inputs) {
    try {
      for await (const batch of batchesOf(input.path, contentOf(input, onRead))) yield { input, batch };
    } catch (error) {
      const what = message('validation-failed', { reason: await describeFailure(error, language) });
      yield { input, batch: { kind: 'failure', what, line: 1 } };
    }
  }
}

/** Results in the order of the work, which goes to other threads once there proves to be a lot of it. */
async function* resultsOf(
  work: AsyncIterable<Work>,
  checker: Checker,
  openPool: (() => Promise<Pool>) | undefined,
  lookahead: number,
): AsyncGenerator<BatchResult & { input: Input }> {
  const underWay: Promise<BatchResult & { input: Input }>[] = [];
  let pool: Pool | undefined;
  let bytesDone = 0;
  try {
    for await (const { input, batch } of work) {
      const isLarge =
        bytesDone > THREADS_FROM_BYTES || (batch.kind === 'lines' && (input.size ?? 0) > THREADS_FROM_BYTES);
      if (isLarge) pool ??= await openPool?.();
      // Lets the other threads' answers in, since reading a file never waits.
      if (pool) await new Promise((resume) => setImmediate(resume));
      bytesDone += 'bytes' in batch ? batch.bytes.length : 0;
      const result = (pool ?? checker).check(labelOf(input), batch).then((found) => ({ ...found, input }));
      // A rejection is met in its turn, below.
      result.catch(() => undefined);
      underWay.push(result);
      yield* underWay.splice(0, underWay.length - (pool ? lookahead : 0));
    }
    yield* underWay;
  } finally {
    await pool?.close();
  }
}

function progressReporter(inputs: readonly Input[], tally: Tally, language: Language): (bytes: number) => void {
  const total = inputs.reduce((sum, { size }) => sum + (size ?? Number.NaN), 0);
  let read = 0;
  let shownAt = Date.now();
  return (bytes) => {
    read += bytes;
    if (!process.stderr.isTTY || Date.now() - shownAt < STATUS_MS) return;
    shownAt = Date.now();
    showStatus(`${total > 0 ? `${Math.floor((100 * read) / total)}%  ` : ''}${summaryOf(tally, language)}`);
  };
}

/** Validates the inputs and prints the report as it goes. Returns the exit code. */
export async function validateInputs(
  paths: readonly string[],
  options: ValidateOptions,
  language: Language,
): Promise<number> {
  const { inputs, isSingle } = inputsOf(paths, language);
  const { library, settings } = await prepare(options, language);
  const checker = new Checker(library, settings);
  const jobs = options.jobs ?? defaultThreads();
  // Threads cannot load the TypeScript sources.
  const openPool =
    jobs > 1 && IS_BUILT
      ? async () => new (await import('./pool.ts')).Pool(jobs, checker, library, settings)
      : undefined;
  const frame = frameOf(settings, isSingle);
  const total = emptyTally();
  const work = workOf(inputs, language, progressReporter(inputs, total, language));
  let current: Input | undefined;
  for await (const { input, output, tally } of resultsOf(work, checker, openPool, jobs * BATCHES_PER_THREAD)) {
    await print((input === current ? '' : frame.startFile(labelOf(input))) + frame.issues(output));
    current = input;
    addTo(total, tally);
    if (total.timeouts >= MAX_TIMEOUTS) break;
  }
  await print(frame.end(total));
  showStatus('');
  if (total.timeouts >= MAX_TIMEOUTS) warn(validateMessages[language].gaveUp);
  if (total.failed > 0) return EXIT.couldNotRun;
  return total.error > 0 ? EXIT.errorsFound : EXIT.fine;
}
