import type { ElementDefinition } from 'fhir/r4';
import { cardinalityOf } from '../elements/cardinality.ts';
import type { ElementNode } from '../elements/element-node.ts';
import { choiceOf, isRecord, type Json } from '../json.ts';
import { memoised } from '../memo.ts';
import { unversioned } from '../packages/canonical.ts';
import { extensionOf } from '../packages/extensions.ts';
import { exactLinker, type Link, type Linker } from './links.ts';
import { proseOf, type Prose } from '../elements/prose.ts';
import { additionalBindingsOf, bindingViewOf, invariantsOf } from './rules.ts';
import { obligationsOf, slicingViewOf, typeViewOf } from './rules.ts';
import type { BindingView, InvariantView, ObligationView, SlicingView, TypeView } from './rules.ts';
import { shortOf } from '../elements/shorts.ts';

/** One thing that a definition says of an element. */
export type Value =
  | { readonly kind: 'text' | 'markdown'; readonly text: Prose }
  | { readonly kind: 'code'; readonly code: string }
  | { readonly kind: 'flag'; readonly isSet: boolean }
  | { readonly kind: 'json'; readonly json: Json; readonly label?: string }
  | { readonly kind: 'types'; readonly types: readonly TypeView[] }
  | { readonly kind: 'binding'; readonly binding: BindingView }
  | { readonly kind: 'slicing'; readonly slicing: SlicingView }
  | { readonly kind: 'invariant'; readonly invariant: InvariantView }
  | { readonly kind: 'obligation'; readonly obligation: ObligationView }
  | { readonly kind: 'mapping'; readonly identity: string; readonly map: string; readonly comment?: string };

type Reader = (definition: ElementDefinition, node: ElementNode, link: Linker) => Value | Value[] | undefined;

const text = (prose: Prose | undefined): Value | undefined => prose && { kind: 'text', text: prose };
const markdown = (prose: Prose | undefined): Value | undefined => prose && { kind: 'markdown', text: prose };
const code = (written: string | undefined): Value | undefined =>
  written === undefined ? undefined : { kind: 'code', code: written };
const codes = (list: readonly string[] = []): Value[] => list.flatMap((written) => code(written) ?? []);
const flag = (isSet: boolean | undefined): Value => ({ kind: 'flag', isSet: isSet === true });
const choice =
  (stem: string): Reader =>
  (definition) => {
    const json = choiceOf(definition, stem)?.value;
    return json === undefined ? undefined : { kind: 'json', json };
  };
const bindings = (...views: (BindingView | undefined)[]): Value[] =>
  views.flatMap((binding) => (binding ? [{ kind: 'binding', binding }] : []));

/** In the order in which a description lists them. */
const READERS = {
  short: (_, node) => text(shortOf(node)),
  definition: ({ definition, _definition }) => markdown(proseOf(definition, _definition)),
  cardinality: (_, node) => code(cardinalityOf(node)),
  type: (_, { types }, link) =>
    types.length > 0 ? { kind: 'types', types: types.map((type) => typeViewOf(type, link)) } : undefined,
  contentReference: ({ contentReference }) => code(contentReference?.split('#')[1]),
  binding: ({ binding }, _, link) => bindings(bindingViewOf(binding, link)),
  additionalBinding: (definition, _, link) => bindings(...additionalBindingsOf(definition, link)),
  slicing: (_, node) => {
    const slicing = slicingViewOf(node);
    return slicing && { kind: 'slicing', slicing };
  },
  fixed: choice('fixed'),
  pattern: choice('pattern'),
  defaultValue: choice('defaultValue'),
  meaningWhenMissing: (element) => markdown(proseOf(element.meaningWhenMissing, element._meaningWhenMissing)),
  orderMeaning: ({ orderMeaning, _orderMeaning }) => text(proseOf(orderMeaning, _orderMeaning)),
  minValue: choice('minValue'),
  maxValue: choice('maxValue'),
  maxLength: ({ maxLength }) => (maxLength === undefined ? undefined : { kind: 'json', json: maxLength }),
  regex: (definition) =>
    code([definition, ...(definition.type ?? [])].map((on) => extensionOf(on, 'regex')?.valueString).find(Boolean)),
  mustSupport: ({ mustSupport }) => flag(mustSupport),
  obligation: (definition) => obligationsOf(definition).map((obligation) => ({ kind: 'obligation', obligation })),
  isModifier: ({ isModifier }) => flag(isModifier),
  isModifierReason: ({ isModifierReason, _isModifierReason }) => text(proseOf(isModifierReason, _isModifierReason)),
  isSummary: ({ isSummary }) => flag(isSummary),
  comment: ({ comment, _comment }) => markdown(proseOf(comment, _comment)),
  requirements: ({ requirements, _requirements }) => markdown(proseOf(requirements, _requirements)),
  label: ({ label, _label }) => text(proseOf(label, _label)),
  alias: ({ alias = [] }) => alias.flatMap((name) => text(proseOf(name)) ?? []),
  code: ({ code: codings = [] }) =>
    codings.map(({ system = '', code: written = '', display }) => ({
      kind: 'json',
      json: `${system}#${written}`,
      label: display,
    })),
  example: ({ example = [] }) =>
    example.map((item) => ({ kind: 'json', json: choiceOf(item, 'value')?.value ?? '', label: item.label })),
  representation: ({ representation }) => codes(representation),
  standardsStatus: (definition) => code(extensionOf(definition, 'structuredefinition-standards-status')?.valueCode),
  condition: ({ condition }) => codes(condition),
  invariant: (definition) => invariantsOf(definition).map((invariant) => ({ kind: 'invariant', invariant })),
  mapping: ({ mapping = [] }) =>
    mapping.map(({ identity, map, comment }) => ({ kind: 'mapping', identity, map, comment })),
} satisfies Record<string, Reader>;

export type Aspect = keyof typeof READERS;
export const ASPECTS = Object.keys(READERS) as Aspect[];

const LISTS = new Set<Aspect>([
  ...(['additionalBinding', 'obligation', 'alias', 'code', 'example'] as const),
  ...(['representation', 'condition', 'invariant', 'mapping'] as const),
]);

export interface Entry {
  /** Tells an entry from the others of its aspect, in any version of the element. */
  readonly key: string;
  readonly value: Value;
  /** Equal for two values that say the same. */
  readonly print: string;
}

/** Publishers rewrite the links and the spaces of the text that they inherit. */
const prosePrint = (prose: Prose | undefined): string =>
  (prose?.en ?? prose?.fr ?? '')
    .replace(/\]\([^)]*\)/g, ']')
    .replace(/\s+/g, ' ')
    .trim();
const linksPrint = (links: readonly Link[]): string[] => links.map(({ canonical }) => unversioned(canonical)).sort();

export const jsonPrint = (json: Json): string =>
  JSON.stringify(json, (_, inner: Json) =>
    isRecord(inner) ? Object.fromEntries(Object.entries(inner).sort(([a], [b]) => (a < b ? -1 : 1))) : inner,
  );

function printOf(value: Value): string {
  switch (value.kind) {
    case 'text':
    case 'markdown':
      return prosePrint(value.text);
    case 'json':
      return jsonPrint(value.json);
    case 'types':
      return value.types
        .map((type) =>
          [linksPrint([type.code]), linksPrint(type.profiles), linksPrint(type.targets), type.modes].join(' '),
        )
        .sort()
        .join('\n');
    case 'binding': {
      const { strength, valueSet, description } = value.binding;
      return [strength, unversioned(valueSet?.canonical ?? ''), prosePrint(description)].join('\n');
    }
    case 'invariant': {
      const { severity, expression, human } = value.invariant;
      return [severity, expression, prosePrint(human)].join('\n');
    }
    default:
      return JSON.stringify(value);
  }
}

export type Entries = ReadonlyMap<Aspect, readonly Entry[]>;

/** Everything that a snapshot says of an element. This loads the profiles and value sets that it names. */
export const entriesOf = memoised((node: ElementNode): Entries => {
  const link = exactLinker(node.structure.library, node.structure.package);
  return new Map(
    ASPECTS.map((aspect) => {
      const read: Reader = READERS[aspect];
      const entries = [read(node.definition, node, link) ?? []].flat().map((value): Entry => {
        const print = printOf(value);
        return { value, print, key: value.kind === 'invariant' ? value.invariant.key : LISTS.has(aspect) ? print : '' };
      });
      return [aspect, [...new Map(entries.map((entry) => [entry.key, entry])).values()]];
    }),
  );
});
