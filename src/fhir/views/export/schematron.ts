import type { Language } from '../../../messages/catalogue.ts';
import type { ElementNode } from '../../elements/element-node.ts';
import { inLanguage, proseOf } from '../../elements/prose.ts';
import type { Structure } from '../../elements/structure.ts';
import { versioned } from '../../packages/canonical.ts';
import { maxOf } from '../../snapshot/draft.ts';
import { stepTo } from './xpath.ts';

/** Sentences in which `{element}` and `{count}` are replaced. */
export interface SchematronTexts {
  readonly language: Language;
  readonly tooFew: string;
  readonly tooMany: string;
  readonly skipped: string;
  readonly faulty: string;
}

/** R4's XPath for these does not compile, which would void the whole file, or, for vs-1, refuses valid data. */
const FAULTY_XPATHS = / (dom-3|ppc-[2-5]|eld-19|que-5|trd-3|vs-1)$|^Parameters inv-1$/;

const escaped = (text: string): string =>
  text
    .replace(/[^\P{Cc}\t\n\r]/gu, '')
    .replace(/[&<>"]/g, (sign) => `&${{ '&': 'amp', '<': 'lt', '>': 'gt' }[sign] ?? 'quot'};`);

const filled = (sentence: string, id: string, count = 0): string =>
  sentence.replace(/\{(element|count)\}/g, (_, name) => (name === 'count' ? String(count) : id));

const comment = (text: string): string => `<!-- ${escaped(text).replace(/-(?=-)/g, '- ')} -->`;

const assertion = (test: string, text: string, isWarning = false): string =>
  `<sch:assert test="${escaped(test)}"${isWarning ? ' role="warning"' : ''}>${escaped(text)}</sch:assert>`;

/** The children that the snapshot lists, each followed by its slices. */
const membersOf = (node: ElementNode): ElementNode[] => node.subtree().filter(({ parent }) => parent === node);

/** A maximum that the base already has is left to FHIR's XML schema. */
function countAssertions(node: ElementNode, step: string, texts: SchematronTexts): string[] {
  const { min, max, definition, structure } = node;
  const isNarrowed = !structure.isConstraint || max < maxOf(definition.base?.max ?? '*');
  return [
    ...(min > 0 ? [assertion(`count(${step}) >= ${min}`, filled(texts.tooFew, node.id, min))] : []),
    ...(max < Infinity && isNarrowed
      ? [assertion(`count(${step}) <= ${max}`, filled(texts.tooMany, node.id, max))]
      : []),
  ];
}

function invariantAssertions({ definition, structure }: ElementNode, texts: SchematronTexts): string[] {
  return (definition.constraint ?? []).flatMap(({ key, xpath, human, _human, severity }) => {
    if (!xpath) return [];
    if (FAULTY_XPATHS.test(`${structure.type} ${key}`)) return comment(filled(texts.faulty, key));
    const { text } = inLanguage(proseOf(human, _human) ?? {}, texts.language);
    return assertion(xpath, `${text} (${key})`, severity === 'warning');
  });
}

/** A node fires only the first rule of a pattern that matches it, so each element has a pattern of its own. */
function patternsOf(node: ElementNode, context: string, texts: SchematronTexts): string[] {
  const { resourceTypes } = node.structure.library.bundled;
  const holdsResource = node.types.some(({ code }) => resourceTypes.has(code) || /^(Domain)?Resource$/.test(code));
  const members = membersOf(node).map((member) => {
    const step = stepTo(member);
    return { member, step: step && holdsResource ? `*/${step}` : step };
  });
  const assertions = [
    ...members.flatMap(({ member, step }) => (step ? countAssertions(member, step, texts) : [])),
    ...invariantAssertions(node, texts),
  ];
  const pattern = [
    '<sch:pattern>',
    `  <sch:title>${escaped(node.id)}</sch:title>`,
    `  <sch:rule context="${escaped(context)}">`,
    ...assertions.map((line) => `    ${line}`),
    '  </sch:rule>',
    '</sch:pattern>',
  ];
  return [
    ...(assertions.some((line) => line.startsWith('<sch:')) ? pattern : assertions),
    ...members.flatMap(({ member, step }) => {
      if (!step) return comment(filled(texts.skipped, member.id));
      return member.max === 0 || step.startsWith('@') ? [] : patternsOf(member, `${context}/${step}`, texts);
    }),
  ];
}

/** ISO Schematron for a profile's cardinalities, and for those of its invariants that have an XPath. */
export function schematronOf(structure: Structure, texts: SchematronTexts): string {
  const body = [
    `<sch:title>${escaped(versioned(structure))}</sch:title>`,
    '<sch:ns prefix="f" uri="http://hl7.org/fhir"/>',
    '<sch:ns prefix="h" uri="http://www.w3.org/1999/xhtml"/>',
    '<sch:ns prefix="xs" uri="http://www.w3.org/2001/XMLSchema"/>',
    ...patternsOf(structure.root, stepTo(structure.root) ?? '*', texts),
  ];
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<sch:schema xmlns:sch="http://purl.oclc.org/dsdl/schematron" queryBinding="xslt2">',
    ...body.map((line) => `  ${line}`),
    '</sch:schema>\n',
  ].join('\n');
}
