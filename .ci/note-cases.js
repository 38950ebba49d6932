// Runs labelled notes through the command: node .ci/note-cases.js CASES.json COMMAND...
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

const [file, program, ...programArguments] = process.argv.slice(2);
const cases = JSON.parse(readFileSync(file, 'utf8'));

const labelsOf = (matches) => matches.map(({ text, history }) => `${text}: ${history}`).join(', ');

const failures = cases.filter(({ text, terms, options, expected }) => {
  const flags = [
    options.useSections && '--sections',
    options.useDates && '--dates',
    options.noteDate && `--note-date=${options.noteDate}`,
    options.birthDate && `--birth-date=${options.birthDate}`,
    options.historyLimitDays !== undefined && `--history-limit=${options.historyLimitDays}`,
  ].filter(Boolean);
  const command = [...programArguments, 'note', '-', '--format=json', ...flags, '--term', ...terms];
  const found = labelsOf(JSON.parse(execFileSync(program, command, { input: text, stdio: 'pipe' })));
  if (found === labelsOf(expected)) return false;
  console.log(`${JSON.stringify(text)}\n  expected ${labelsOf(expected)}\n  found    ${found}`);
  return true;
});

console.log(`Notes: ${cases.length - failures.length} of ${cases.length} cases agree.`);
process.exitCode = failures.length > 0 || cases.length === 0 ? 1 : 0;
