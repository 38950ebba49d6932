import type { Language } from '../../messages/catalogue.ts';
import { validateMessages } from '../../messages/cli-validate.ts';
import { cliMessages } from '../../messages/cli.ts';

const COUNTS = ['resources', 'invalid', 'failed', 'timeouts', 'error', 'warning', 'unchecked'] as const;

/** Resources seen, those with errors, those that could not be validated, and issues by severity. */
export type Tally = Record<(typeof COUNTS)[number], number>;

export const emptyTally = (): Tally => ({
  resources: 0,
  invalid: 0,
  failed: 0,
  timeouts: 0,
  error: 0,
  warning: 0,
  unchecked: 0,
});

export function addTo(total: Tally, part: Tally): void {
  for (const count of COUNTS) total[count] += part[count];
}

export function summaryOf(
  { resources, invalid, failed, error, warning, unchecked }: Tally,
  language: Language,
): string {
  const text = validateMessages[language];
  const parts = [
    failed > 0 && text.failed(failed),
    (failed === 0 || failed < resources) &&
      text.errors(error) + (resources > 1 && error > 0 ? text.inResources(invalid) : ''),
    warning > 0 && text.warnings(warning),
    unchecked > 0 && text.unchecked(unchecked),
  ];
  return cliMessages[language].about(text.resources(resources), parts.filter(Boolean).join(', '));
}
