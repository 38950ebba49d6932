import type { InstanceNode } from '../../formats/node.ts';
import { message, type Message } from '../../issue.ts';
import { extensionOf, extensionsOf } from '../../packages/extensions.ts';
import { allOf, type Check, type Rule } from '../rule.ts';
import { attributeOf, readXhtml, type XhtmlElement } from './xhtml.ts';

const SOURCES = ['boilerplate', 'generated', 'extension', 'original', 'additional'];

function languageFault(control: string, sections: readonly string[], narrative: InstanceNode): Message | undefined {
  if (control === '_no')
    return sections.length > 0 ? message('narrative-sections-forbidden', { found: sections.join(', ') }) : undefined;
  if (control === '_yes') return sections.length === 0 ? message('narrative-sections-required', {}) : undefined;
  const expected = control === '_resource' ? narrative.resource.text('language') : control;
  if (
    expected === undefined ||
    sections.some((language) => language === expected || language.startsWith(`${expected}-`))
  )
    return undefined;
  return message('narrative-section-missing', { expected });
}

function hasSource(element: XhtmlElement | undefined): boolean {
  return (
    element !== undefined &&
    (SOURCES.some((source) => attributeOf(element, 'class')?.split(' ').includes(source)) || hasSource(element.parent))
  );
}

/** A profile may ask that a narrative has sections by language, or says where each part of its text comes from. */
export const narrativeControlsRule: Rule = ({ type, elements }) => {
  if (type !== 'Narrative') return undefined;
  return allOf(
    elements.map((element): Check | undefined => {
      const languages = extensionsOf(element.definition, 'narrative-language-control').flatMap(
        ({ valueCode }) => valueCode ?? [],
      );
      const sourceControl = extensionOf(element.definition, 'narrative-source-control')?.valueCode;
      if (languages.length === 0 && !sourceControl) return undefined;
      return (narrative, context) => {
        const markup = readXhtml(narrative.text('div') ?? '');
        if (!Array.isArray(markup)) return;
        const sections = markup.flatMap((part) =>
          part.name === 'div' && part.parent && !part.parent.parent
            ? (attributeOf(part, 'lang') ?? attributeOf(part, 'xml:lang') ?? [])
            : [],
        );
        for (const fault of languages.flatMap((control) => languageFault(control, sections, narrative) ?? [])) {
          // A narrative with no sections at all may well be in the language that is asked for.
          const isInDoubt = sections.length === 0 && fault.code === 'narrative-section-missing';
          context.report(isInDoubt ? 'warning' : 'error', narrative, fault, { element });
        }
        // The reference validator makes this an error, whatever level the profile gives.
        if (sourceControl && markup.some((part) => part.hasText && !hasSource(part)))
          context.report('error', narrative, message('narrative-source-missing', { expected: SOURCES.join(', ') }), {
            element,
          });
      };
    }),
  );
};
