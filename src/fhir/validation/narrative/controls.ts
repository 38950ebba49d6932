import type { InstanceNode } from '../../formats/node.ts';
import { message, type Message, type Severity } from '../../issue.ts';
import { extensionOf, extensionsOf } from '../../packages/extensions.ts';
import { allOf, type Check, type Rule } from '../rule.ts';
import { attributeOf, readXhtml, type XhtmlElement } from './xhtml.ts';

const SOURCES = ['boilerplate', 'generated', 'extensions', 'original', 'additional'];

function languageFault(control: string, sections: readonly string[], narrative: InstanceNode): Message | undefined {
  if (control === '_no')
    return sections.length > 0 ? message('narrative-sections-forbidden', { found: sections.join(', ') }) : undefined;
  if (control === '_yes') return sections.length === 0 ? message('narrative-sections-required', {}) : undefined;
  const expected = control === '_resource' ? narrative.resource.text('language') : control;
  if (expected === undefined || sections.includes(expected)) return undefined;
  return message('narrative-section-missing', { expected });
}

/** The children of the root that hold something, and the root if it has text of its own. */
function outermostParts(markup: readonly XhtmlElement[]): XhtmlElement[] {
  const outermost = (part: XhtmlElement): XhtmlElement => (part.parent?.parent ? outermost(part.parent) : part);
  return [...new Set(markup.filter(({ hasText, name }) => hasText || name === 'img').map(outermost))];
}

/** The reference validator asks only for some class, and makes its absence an error whatever the profile's level. */
function sourceSeverity(markup: readonly XhtmlElement[]): Severity | undefined {
  const classes = outermostParts(markup).map((part) => part.parent && attributeOf(part, 'class')?.split(' '));
  if (classes.includes(undefined)) return 'error';
  return classes.every((names) => names?.some((name) => SOURCES.includes(name))) ? undefined : 'warning';
}

/** A profile may ask that a narrative has sections by language, or says where each part of its text comes from. */
export const narrativeControlsRule: Rule = ({ type, elements }) => {
  if (type !== 'Narrative') return undefined;
  return allOf(
    elements.map((element): Check | undefined => {
      const languages = extensionsOf(element.definition, 'narrative-language-control').flatMap(
        ({ valueCode }) => valueCode ?? [],
      );
      const level = extensionOf(element.definition, 'narrative-source-control')?.valueCode;
      const sourceControl = level !== undefined && level !== 'success';
      if (languages.length === 0 && !sourceControl) return undefined;
      return (narrative, context) => {
        const markup = readXhtml(narrative.text('div') ?? '');
        if (!Array.isArray(markup)) return;
        const sections = markup.flatMap((part) =>
          part.name === 'div' && part.parent && !part.parent.parent ? (attributeOf(part, 'xml:lang') ?? []) : [],
        );
        for (const fault of languages.flatMap((control) => languageFault(control, sections, narrative) ?? [])) {
          // A narrative with no sections at all may well be in the language that is asked for.
          const isInDoubt = sections.length === 0 && fault.code === 'narrative-section-missing';
          context.report(isInDoubt ? 'warning' : 'error', narrative, fault, { element });
        }
        const severity = sourceControl && sourceSeverity(markup);
        if (severity)
          context.report(severity, narrative, message('narrative-source-missing', { expected: SOURCES.join(', ') }), {
            element,
          });
      };
    }),
  );
};
