import type { Hover } from '../../../fhir/authoring/assist/hover.ts';
import type { Language } from '../../../messages/catalogue.ts';
import { editorMessages } from '../../../messages/editor.ts';

/** A package's words stay words: no link, image or tag survives. */
export const plain = (text: string): string => text.replace(/[!-/:-@[-`{-~]/g, '\\$&').replace(/\s+/g, ' ');

/** The sections of a hover, in Markdown. */
export function hoverSections(hover: Hover, language: Language): string[] {
  const messages = editorMessages[language];
  const { source, cardinality, type, short, definition, binding, prescribed, concept } = hover;
  const flags = [hover.isMustSupport && messages.mustSupport, hover.isModifier && messages.modifier];
  const facts = [cardinality, type, ...flags].filter(Boolean).join(' · ');
  const sections = [
    [concept && `**${plain(concept.code)}** ${plain(concept.display ?? '')}`, plain(concept?.definition ?? '')],
    [
      `**${plain(source.elementId)}** ${plain(facts)}`,
      plain(short ?? ''),
      definition?.replace(/\.$/, '') !== short && plain(definition ?? ''),
      binding && `*${messages.valueSet}* (${messages.strengths[binding.strength]}) ${plain(binding.valueSet ?? '')}`,
      prescribed && `*${messages.prescribed}* ${plain(prescribed)}`,
    ],
  ];
  return sections.map((paragraphs) => paragraphs.filter(Boolean).join('\n\n')).filter(Boolean);
}
