import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { median, millisecondsOf, report } from './measure.ts';

const PATIENT = 'node_modules/hl7.fhir.r4.core/Patient-example.json';
const ROUNDS = 15;

const commands = [
  ['dist/node/calque.js', 'validate', PATIENT],
  [fileURLToPath(new URL('medplum-process.js', import.meta.url)), PATIENT],
];
const rounds = Array.from({ length: ROUNDS }, () =>
  commands.map((args) => millisecondsOf(() => execFileSync(process.execPath, args))),
);
const [calque = 0, medplum = 0] = commands.map((_, at) => Math.round(median(rounds.map((round) => round[at] ?? 0))));

report(
  `one Patient, whole process: ${calque} ms, ${(calque / medplum).toFixed(2)} of Medplum's ${medplum} ms`,
  'at most 0.5',
  calque <= medplum / 2,
);
