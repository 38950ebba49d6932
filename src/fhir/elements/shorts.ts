import type { ElementNode } from './element-node.ts';
import { inLanguage, proseOf, type Prose } from './prose.ts';

function coreShort({ structure }: ElementNode, path: string | undefined, english: string): Prose | undefined {
  const type = path?.split('.', 1).join('');
  const { dataTypes, resourceTypes } = structure.library.bundled;
  if (!path || !type || !(dataTypes.has(type) || resourceTypes.has(type))) return undefined;
  const { short, _short } = structure.typeNamed(type)?.element(path)?.definition ?? {};
  return short === english && _short ? proseOf(short, _short) : undefined;
}

/** An element's short text. A published snapshot copies R4's English, whose French is in the bundled base types. */
export function shortOf(node: ElementNode): Prose | undefined {
  const { short, _short, path, base } = node.definition;
  const own = proseOf(short, _short);
  if (own?.en === undefined || own.fr !== undefined || node.structure.package.origin !== 'imported') return own;
  return (
    coreShort(node, base?.path, own.en) ??
    coreShort(node, path, own.en) ??
    // What every resource inherits, such as `meta`, wherever it is nested.
    coreShort(node, `Patient.${node.name}`, own.en) ??
    own
  );
}

/** An element's short text or definition, in a language if it exists in it. */
export function textOf(node: ElementNode, name: 'short' | 'definition', language?: string): string | undefined {
  const prose = name === 'short' ? shortOf(node) : proseOf(node.definition.definition, node.definition._definition);
  return prose && inLanguage(prose, language === 'fr' ? 'fr' : 'en').text;
}
