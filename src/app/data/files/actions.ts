import { LEVEL_NAMES } from '../../../warehouse/omop/tables.ts';
import { isQualityProbe } from '../../../warehouse/probes/spec.ts';
import { linesOf } from '../../../warehouse/results/curves.ts';
import { SITE_LEVEL } from '../../../warehouse/results/predictor.ts';
import type { ReadingChoices } from '../../../worker/data/data-api.ts';
import type { PickedFile } from '../../ui/dropped-files.ts';
import { check } from '../conformance/actions.ts';
import { callWorker } from '../data-worker.ts';
import { compute, lookAtTables } from '../probe/actions.ts';
import { showSaved } from '../results/actions.ts';
import { closeSession, failureOf, type Refusal, type Run, runTask, session, update } from '../session.ts';

type NamedBlob = Pick<Refusal, 'name' | 'blob'>;

async function forget(name: string): Promise<void> {
  const known = session().files.find((file) => file.name === name);
  if (known) await callWorker('remove', known.number);
  if (known?.content.kind === 'resources') update({ report: undefined });
  const { files, refusals } = session();
  update({ files: files.filter((file) => file !== known), refusals: refusals.filter((file) => file.name !== name) });
}

/** A probe's result holds only for the files that it counted, unlike one that was loaded. */
function forgetCounts(): void {
  if (typeof session().result?.origin === 'object') update({ result: undefined });
}

/** Gives whether the dataset has changed: a saved result is only shown. */
async function read({ name, blob }: NamedBlob, choices: ReadingChoices, run: Run): Promise<boolean> {
  const onProgress = (fraction: number): void => run.show({ kind: 'read', name, fraction });
  run.show({ kind: 'read', name });
  try {
    const report = await callWorker('add', name, blob, choices, onProgress, run.signal);
    // A file dropped again replaces itself, but only once it has been read.
    await forget(name);
    if (report.content.kind === 'saved') await showSaved(report.content.result, name, run);
    else update({ files: [...session().files, report] });
    if (report.content.kind === 'resources') update({ report: undefined });
    return report.content.kind !== 'saved';
  } catch (error) {
    const others = session().refusals.filter((file) => file.name !== name);
    if (!run.signal.aborted) update({ refusals: [...others, { name, blob, failure: failureOf(error) }] });
    return false;
  }
}

async function readAll(files: readonly NamedBlob[], choices: ReadingChoices, run: Run): Promise<void> {
  let hasChanged = false;
  for (const file of files) if (!run.signal.aborted && (await read(file, choices, run))) hasChanged = true;
  if (!hasChanged) return;
  await lookAtTables();
  const { catalog } = session().warehouse ?? {};
  const canCount = catalog?.visit_occurrence && catalog.care_site && !isQualityProbe(session().spec.probe);
  if (!canCount || run.signal.aborted) return;
  await compute(run).catch((error: unknown) => {
    if (run.signal.aborted) return;
    forgetCounts();
    // FHIR files may be here for their conformance alone, and nobody asked for this count.
    if (session().warehouse?.schema !== 'fhir') throw error;
  });
}

export function addFiles(picked: readonly PickedFile[]): void {
  // Generated figures must never be mixed into real ones.
  if (session().isDemo) closeSession();
  const visible = picked.filter(({ file }) => !file.name.startsWith('.'));
  update({ isOpen: true });
  runTask((run) =>
    readAll(
      visible.map(({ path, file }) => ({ name: path, blob: file })),
      {},
      run,
    ),
  );
}

/** Reads refused files again, with the choice that they lacked, if any. */
export function retry(files: readonly Refusal[], choices: ReadingChoices): void {
  runTask((run) => readAll(files, choices, run));
}

export function removeFile(name: string): void {
  runTask(async () => {
    const wasCounted = session().files.some((file) => file.name === name);
    await forget(name);
    if (wasCounted) forgetCounts();
    await lookAtTables();
  });
}

export function openDemo(): void {
  closeSession();
  update({
    isOpen: true,
    isDemo: true,
    filters: { [SITE_LEVEL]: LEVEL_NAMES.UF, stay_type: 'consultation externe' },
    thresholds: { t_0: '2020-01', c_0: 0.6 },
  });
  runTask(async (run) => {
    run.show({ kind: 'demo' });
    const { files, profiles } = await callWorker('demo');
    update({ profiles: Object.fromEntries(Object.entries(profiles).map(([type, url]) => [type, { url }])) });
    await readAll(
      files.map((blob) => ({ name: blob.name, blob })),
      {},
      run,
    );
    // One unit of each hospital shows the steps better than the mean of them all.
    const lines = linesOf(session().result?.predictor, undefined);
    const shown = lines.filter(({ key }) => key.care_site_id?.endsWith('11') && key.care_site_level === LEVEL_NAMES.UF);
    update({ picked: shown.map(({ id }) => id) });
    await check(run);
  });
}
