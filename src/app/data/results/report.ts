import type { Line } from '../../../warehouse/results/curves.ts';
import { groupKeys, type ProbeSpec } from '../../../warehouse/probes/spec.ts';
import { SITE_ID } from '../../../warehouse/results/predictor.ts';
import { PALETTES } from '../charts/canvas.ts';
import { drawDensity } from '../charts/density.ts';
import { drawNormalised } from '../charts/normalised.ts';
import { drawTimeline } from '../charts/timeline.ts';
import { factsNode, node, reportPage, tableNode } from '../report-page.ts';
import type { Result, Session } from '../session.ts';
import type { Words } from '../words.ts';
import { describeThreshold, positionOf, type Scale } from './scales.ts';
import {
  bundlesOf,
  describeEstimate,
  describeKept,
  describeOutcome,
  describeResult,
  methodOf,
  varyingKeys,
} from './selection.ts';

/** What the page shows: the series that pass the filters, and those of them that meet the thresholds. */
export interface Shown {
  readonly result: Result;
  readonly lines: readonly Line[];
  readonly kept: readonly Line[];
  readonly scales: readonly Scale[];
}

type Fact = readonly [string, string | undefined];

const WIDTH = 960;

function probeFacts(spec: ProbeSpec, { files }: Session, words: Words): Fact[] {
  const named = files.map(({ name, badLines: { count } }) => (count > 0 ? `${name} (${words.badLines(count)})` : name));
  return [
    [words.files, named.join(', ')],
    [words.start, spec.start],
    [words.end, spec.end],
    [words.siteIds, spec.siteIds.join(', ')],
    [words.specialties, spec.specialties.join(', ')],
    ...groupKeys(spec.probe).map((key): Fact => {
      const grouping = spec.groups[key];
      return [
        words.keys[key],
        grouping === 'values' ? undefined : grouping?.map(({ label, pattern }) => `${label} = ${pattern}`).join(' · '),
      ];
    }),
  ];
}

function facts({ result, scales }: Shown, session: Session, words: Words): Fact[] {
  const { origin, fittedWith } = result;
  const filters = Object.entries(session.filters).flatMap(([key, value]) =>
    value === undefined ? [] : `${words.keyName(key)} = ${words.keyValue(key, value)}`,
  );
  return [
    [words.probe, describeResult(result, words)],
    ...(typeof origin === 'string' ? [] : probeFacts(origin, session, words)),
    [words.filters, filters.join(' · ')],
    [words.model, `${fittedWith ? words.methods[methodOf(fittedWith)] : words.loadedEstimates} (EDS-TeVa, AP-HP)`],
    [words.quantile, fittedWith?.quantile?.toLocaleString(words.language)],
    [words.minWidth, fittedWith?.minWidth?.toString()],
    ...scales.map((scale): Fact => [
      words.estimateNames[scale.column],
      describeThreshold(scale, session.thresholds, words),
    ]),
  ];
}

export function reportHtml(shown: Shown, session: Session, words: Words): string {
  const { result, lines, kept, scales } = shown;
  const { thresholds } = session;
  const canvas = { width: WIDTH, palette: PALETTES.light, words };
  const { bundles, caption } = bundlesOf(lines, words);
  const keys = varyingKeys(lines);
  const densities = scales.map((scale) =>
    drawDensity(scale, positionOf(scale, thresholds), {
      ...canvas,
      width: WIDTH / scales.length,
      heading: words.estimateNames[scale.column],
    }),
  );
  const rows = lines.map((line) => [
    words.siteName(line.key),
    line.key[SITE_ID] ?? '',
    ...keys.map((key) => words.keyValue(key, line.key[key] ?? '')),
    ...scales.map(({ column }) => describeEstimate(line, column, words)),
    describeOutcome(line, thresholds, words),
  ]);
  const header = [
    words.keys.care_site_id,
    'id',
    ...keys.map(words.keyName),
    ...scales.map(({ column }) => words.symbols[column]),
    words.outcome,
  ];
  const section = (title: string, description: string, content: Node): Node[] => [
    node('h2', title),
    node('p', description),
    content,
  ];
  const content = [
    factsNode(facts(shown, session, words)),
    ...(result.predictor && lines.length > 0
      ? section(words.timelineTitle, caption, drawTimeline(bundles, canvas))
      : []),
    ...(result.predictor && kept.length > 0
      ? section(words.normalisedTitle, words.meanOf(kept.length), drawNormalised(kept, canvas))
      : []),
    ...section(words.thresholds, words.thresholdsHelp, node('div', densities)),
    ...section(words.sitesKept, describeKept(lines, kept, words), tableNode(header, rows)),
  ];
  return reportPage(words.reportTitle, session.isDemo, content, words);
}
