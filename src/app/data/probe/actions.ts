import { sparkWarehouse } from '../../../warehouse/probes/spark.ts';
import {
  defaultSpec,
  isQualityProbe,
  offeredLevels,
  type ProbeName,
  type ProbeSpec,
} from '../../../warehouse/probes/spec.ts';
import { check } from '../conformance/actions.ts';
import { callWorker } from '../data-worker.ts';
import { showPredictor } from '../results/actions.ts';
import { type Run, runTask, type Session, session, update } from '../session.ts';

/** Without files, the form writes a query for Spark, where every table is taken to exist. */
export const tablesAtHand = ({ warehouse }: Pick<Session, 'warehouse'>): NonNullable<Session['warehouse']> =>
  warehouse ?? sparkWarehouse(undefined, ['UF']);

/** Changes the form, and lets go of the levels that the probe no longer offers. */
export function editSpec(change: Partial<ProbeSpec>): void {
  const spec = { ...session().spec, ...change };
  const offered = offeredLevels(spec, tablesAtHand(session()).catalog);
  const levels = spec.levels?.filter((level) => offered.includes(level));
  update({ spec: { ...spec, levels: levels?.length ? levels : undefined } });
}

/** Asks the worker what the probe can count, now that the files or the probe have changed. */
export async function lookAtTables(probe: ProbeName = session().spec.probe): Promise<void> {
  const { files, spec, warehouse: before } = session();
  const warehouse = files.length > 0 ? await callWorker('warehouse', probe) : undefined;
  update({ warehouse, sites: warehouse ? await callWorker('sites', probe) : [] });
  if (probe === spec.probe) return editSpec({});
  // The period and the sites describe the study, whichever the probe.
  const sameSites = before?.schema === warehouse?.schema;
  const { start, end, siteIds, specialties } = spec;
  editSpec({
    ...defaultSpec(probe, tablesAtHand({ warehouse })),
    ...{ start, end, element: undefined, levels: !warehouse && probe === 'note' ? ['Hospital'] : undefined },
    ...(sameSites && { siteIds, specialties: isQualityProbe(probe) ? [] : specialties }),
  });
}

export function chooseProbe(probe: ProbeName): void {
  runTask(() => lookAtTables(probe));
}

/** Runs the probe of the share of resources that conform, or that fill an element. */
export function followOverTime(element?: string): void {
  runTask(async (run) => {
    await lookAtTables(element ? 'fill' : 'conformance');
    editSpec({ element });
    update({ filters: {}, thresholds: {} });
    await compute(run);
  });
}

export async function compute(run: Run): Promise<void> {
  const { spec } = session();
  if (isQualityProbe(spec.probe) && !session().report) await check(run);
  run.show({ kind: 'probe' });
  await showPredictor(await callWorker('probe', spec), spec, run);
}
