import { message, type Issue } from '../../issue.ts';
import { validate, type ValidationResult } from '../../validation/validate.ts';
import { nodeAt, type AuthoringContext } from '../context.ts';
import { additions } from './additions.ts';
import { edited, isTextChange, type Fix } from './fix.ts';

const CHOICES_PER_FIELD = 4;
/** Each trial is a validation, so a long text gets fewer. */
const CHARACTERS_TO_VALIDATE = 1_000_000;

/** Tries adding and removing each child that a failed invariant names, and keeps what satisfies it. */
export function invariantFixes(
  text: string,
  issue: Issue,
  analysis: ValidationResult,
  context: AuthoringContext,
): Fix[] {
  const node = nodeAt(analysis.root, issue.pointer);
  const { expression, key } = issue.params;
  if (!node || typeof expression !== 'string' || issue.severity === 'best-practice') return [];
  const names = new Set(expression.match(/\w+/g));
  const fields =
    analysis.shapeAt(node)?.fields.filter(({ stem, max }) => names.has(stem) && stem !== 'extension' && max > 0) ?? [];
  const absent = fields.filter(({ stem }) => !node.child(stem));
  const present = fields.flatMap(({ stem, min }) => (min === 0 ? (node.child(stem) ?? []) : []));
  const trials: Fix[] = [
    ...absent.flatMap((field) => additions(field, node, analysis, context.language).slice(0, CHOICES_PER_FIELD)),
    ...present.map(({ name }): Fix => {
      const action = [{ kind: 'remove', pointer: [...node.childPointer, name] } as const];
      return { title: message('fix-remove', { name }), action, isCertain: false };
    }),
  ];
  const failures = ({ issues }: ValidationResult): number =>
    issues.filter(({ code, params }) => code === issue.code && params.key === key).length;
  const satisfies = ({ action }: Fix): boolean =>
    !isTextChange(action) &&
    failures(validate(edited(text, action, analysis), context.library, context)) < failures(analysis);
  return trials
    .slice(0, CHARACTERS_TO_VALIDATE / text.length)
    .filter(satisfies)
    .map((fix) => ({ ...fix, isCertain: false }));
}
