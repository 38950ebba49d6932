import { descendantsOf } from '../../fhir/authoring/context.ts';
import { PLACEHOLDER } from '../../fhir/authoring/example/codes.ts';
import { message, type Issue } from '../../fhir/issue.ts';
import type { Analysis } from './analysis.ts';

const withoutIndexes = (pointer: Issue['pointer']): string =>
  `${pointer.filter((step) => typeof step === 'string').join('.')}.`;

/** A warning at each placeholder that is still in the text, with the generator's reason if it gave one. */
export function placeholderIssues({ text, validation }: Analysis, notes: readonly Issue[]): Issue[] {
  if (!validation.root || !text.includes(PLACEHOLDER)) return [];
  const reasons = notes.filter(({ code }) => code === 'example-placeholder');
  return descendantsOf(validation.root)
    .filter(({ value, type }) => type !== 'xhtml' && value?.includes(PLACEHOLDER))
    .map(({ location, pointer, range }) => {
      const note = reasons.findLast((reason) => withoutIndexes(pointer).startsWith(withoutIndexes(reason.pointer)));
      const what = note ?? message('example-placeholder', { element: location, reason: '' });
      return { ...what, severity: 'warning', location, pointer, range };
    });
}
