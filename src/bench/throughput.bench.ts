import { settle } from '../fhir/pending.ts';
import { validate } from '../fhir/validation/validate.ts';
import { bundledLibrary } from '../testing/library.ts';
import { clinicalExamples } from './clinical-examples.ts';
import { median, millisecondsOf, report } from './measure.ts';
import { validateWithMedplum } from './medplum.ts';

const [WARM_UP_ROUNDS, ROUNDS] = [4, 15];

const texts = clinicalExamples().map(({ text }) => text);
for (const text of texts) await settle(() => validate(text, bundledLibrary));

const contenders = [
  (text: string) => validate(text, bundledLibrary),
  validateWithMedplum,
  (text: string) => JSON.parse(text),
];
// They take turns, so that whatever else slows the machine slows them all.
const rounds = Array.from({ length: WARM_UP_ROUNDS + ROUNDS }, () =>
  contenders.map((run) => (1000 * texts.length) / millisecondsOf(() => texts.forEach((text) => run(text)))),
).slice(WARM_UP_ROUNDS);
const [calque = 0, medplum = 0, parse = 0] = contenders.map((_, at) =>
  Math.round(median(rounds.map((round) => round[at] ?? 0))),
);

report(
  `${texts.length} examples: ${calque} a second, ${(calque / medplum).toFixed(2)} times Medplum's ${medplum}; JSON.parse alone ${parse}`,
  'at least 2 times',
  calque >= 2 * medplum,
);
