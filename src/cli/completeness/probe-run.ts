import type { Language } from '../../messages/catalogue.ts';
import { dataCliMessages } from '../../messages/data-cli.ts';
import { describeProblem } from '../../messages/data-problems.ts';
import { Dataset, type FileReport } from '../../warehouse/dataset.ts';
import type { TableName } from '../../warehouse/omop/tables.ts';
import { checkedWindow } from '../../warehouse/probes/check-spec.ts';
import { runProbe } from '../../warehouse/probes/run-probe.ts';
import { sparkSql, sparkWarehouse } from '../../warehouse/probes/spark.ts';
import { isQualityProbe, type ProbeName } from '../../warehouse/probes/spec.ts';
import { fail } from '../../warehouse/problem.ts';
import { completeCounts } from '../../warehouse/results/complete-counts.ts';
import { type Predictor, predictorCsv, withoutSiteNames } from '../../warehouse/results/predictor.ts';
import { CommandFailure, EXIT } from '../failure.ts';
import { print, warn } from '../output.ts';
import { openDuckDb } from './embedded.ts';
import { inWords, openInputs, readSaved } from './inputs.ts';
import { type ProbeOptions, readSpec, refuseIdleOptions } from './probe-options.ts';

const BAD_LINES_SHOWN = 20;

/** The large tables that only one probe reads. */
const READ_BY: Partial<Record<TableName, ProbeName>> = {
  note: 'note',
  note_ref: 'note',
  condition_occurrence: 'condition',
  measurement: 'biology',
  concept: 'biology',
  concept_relationship: 'biology',
};

function report({ name, notices, badLines }: FileReport, language: Language): void {
  for (const problem of [...notices, ...badLines.first.slice(0, BAD_LINES_SHOWN)])
    warn(describeProblem(problem, language));
  if (badLines.count > 0) warn(dataCliMessages[language].badLines(name, badLines.count));
}

async function load(
  probe: ProbeName,
  paths: readonly string[],
  options: ProbeOptions,
  language: Language,
): Promise<Dataset> {
  const text = dataCliMessages[language];
  const dataset = new Dataset(openDuckDb);
  const inputs = await openInputs(paths, options, language);
  const isOmop =
    !isQualityProbe(probe) &&
    inputs.some(({ source }) => source.kind === 'table' && source.table === 'visit_occurrence');
  if (isOmop && inputs.some(({ source }) => source.kind === 'resources')) warn(text.omopFirst);
  for (const { file, source, isIncidental } of inputs) {
    if (source.kind === 'saved' && !isIncidental) throw new CommandFailure(text.savedResult(file.name));
    const isNeeded =
      source.kind === 'table'
        ? isOmop && (READ_BY[source.table] ?? probe) === probe
        : source.kind === 'resources' && !isOmop;
    if (isNeeded) report(await dataset.add(file, options), language);
  }
  return dataset;
}

export function printProbe(
  probe: ProbeName,
  paths: readonly string[],
  options: ProbeOptions,
  language: Language,
): Promise<number> {
  const text = dataCliMessages[language];
  const { postgres, counts, schema } = options;
  const printed = async (predictor: Predictor, code: number = EXIT.fine): Promise<number> => {
    await print(predictorCsv(options.names ? predictor : withoutSiteNames(predictor)));
    return code;
  };
  return inWords(language, async () => {
    const sources = [paths.length > 0, postgres !== undefined, options.sparkSql, counts !== undefined];
    if (sources.filter(Boolean).length !== 1) throw new CommandFailure(text.oneSource);
    if (isQualityProbe(probe) && paths.length === 0) throw new CommandFailure(text.filesOnly(probe));
    refuseIdleOptions(probe, options, language);
    const specFor = await readSpec(probe, options, language);
    // A slip in the options is reported before any large file is read.
    const assumed = specFor(sparkWarehouse());
    checkedWindow(assumed);

    if (options.sparkSql) return print(sparkSql(assumed, schema)).then(() => EXIT.fine);
    if (postgres !== undefined) {
      const { withPostgres } = await import('./postgres.ts');
      return printed(
        await withPostgres(postgres, schema, (warehouse, database) =>
          runProbe(specFor(warehouse), warehouse, database),
        ),
      );
    }
    if (counts !== undefined) {
      const saved = await readSaved(counts, options, language);
      if (saved?.kind !== 'counts') throw new CommandFailure(text.notCounts(counts));
      const predictor = completeCounts(saved.predictor, assumed);
      return printed(predictor.series.length > 0 ? predictor : fail('nothing-counted'));
    }
    const dataset = await load(probe, paths, options, language);
    if (isQualityProbe(probe)) await (await import('./conformance-run.ts')).checkForProbe(dataset, options, language);
    const predictor = await dataset.probe(specFor(await dataset.warehouse(probe)));
    return printed(predictor, dataset.files.some(({ badLines }) => badLines.count > 0) ? EXIT.errorsFound : EXIT.fine);
  });
}
