import type { ElementDefinition, ElementDefinitionBinding, Extension } from 'fhir/r4';
import type { ElementNode, ElementType } from '../elements/element-node.ts';
import { choiceOf } from '../json.ts';
import { typeUrl } from '../packages/canonical.ts';
import { extensionOf, extensionsOf } from '../packages/extensions.ts';
import type { Link, Linker } from './links.ts';
import { proseOf, type Prose } from '../elements/prose.ts';

export interface TypeLink extends Link {
  readonly isMustSupport?: boolean;
}

export interface TypeView {
  readonly code: TypeLink;
  readonly profiles: readonly TypeLink[];
  readonly targets: readonly TypeLink[];
  /** How a reference is held, and whether it names a version. */
  readonly modes: readonly string[];
}

export interface BindingView {
  /** A strength or, for an additional binding, a purpose. */
  readonly strength: string;
  readonly valueSet?: Link;
  readonly description?: Prose;
}

export interface SlicingView {
  readonly rules: 'open' | 'closed' | 'openAtEnd';
  readonly isOrdered: boolean;
  readonly discriminators: readonly { readonly type: string; readonly path: string }[];
  readonly description?: Prose;
}

export interface InvariantView {
  readonly key: string;
  readonly severity: 'error' | 'warning' | 'best-practice';
  readonly human?: Prose;
  readonly expression?: string;
  readonly requirements?: Prose;
}

export interface ObligationView {
  readonly codes: readonly string[];
  readonly actors: readonly string[];
  readonly documentation?: Prose;
}

const isMarked = (holder: { extension?: Extension[] } | undefined): true | undefined =>
  extensionOf(holder, 'elementdefinition-type-must-support')?.valueBoolean || undefined;

export function typeViewOf({ code, profiles, targetProfiles, definition }: ElementType, link: Linker): TypeView {
  const linkTo = (canonical: string, holder: { extension?: Extension[] } | undefined): TypeLink => ({
    ...link('StructureDefinition', canonical),
    isMustSupport: isMarked(holder),
  });
  return {
    code: linkTo(typeUrl(code), definition),
    profiles: profiles.map((canonical, at) => linkTo(canonical, definition._profile?.[at])),
    targets: targetProfiles.map((canonical, at) => linkTo(canonical, definition._targetProfile?.[at])),
    modes: [...(definition.aggregation ?? []), ...(definition.versioning ? [definition.versioning] : [])],
  };
}

export function bindingViewOf(binding: ElementDefinitionBinding | undefined, link: Linker): BindingView | undefined {
  if (!binding) return undefined;
  return {
    strength: binding.strength,
    valueSet: binding.valueSet ? link('ValueSet', binding.valueSet) : undefined,
    description: proseOf(binding.description, binding._description),
  };
}

const valueText = (extension: Extension | undefined): string | undefined => {
  const value = choiceOf(extension, 'value')?.value;
  return typeof value === 'string' ? value : undefined;
};

const ADDITIONAL_BINDING = /\/(additional-binding|extension-ElementDefinition\.binding\.additional)$/;
const BOUNDS = { maximum: 'elementdefinition-maxValueSet', minimum: 'elementdefinition-minValueSet' };

export function additionalBindingsOf({ binding }: ElementDefinition, link: Linker): BindingView[] {
  const view = (strength: string, valueSet: string | undefined, text?: string): BindingView => ({
    strength,
    valueSet: valueSet === undefined ? undefined : link('ValueSet', valueSet),
    description: proseOf(text),
  });
  const bounds = Object.entries(BOUNDS).flatMap(([purpose, name]) =>
    extensionsOf(binding, name).map((bound) => view(purpose, valueText(bound))),
  );
  const others = (binding?.extension ?? [])
    .filter(({ url }) => ADDITIONAL_BINDING.test(url))
    .map((additional) => {
      const part = (name: string): string | undefined => valueText(extensionOf(additional, name));
      return view(part('purpose') ?? 'candidate', part('valueSet'), part('documentation') ?? part('shortDoco'));
    });
  return [...bounds, ...others];
}

/** Every list of extensions is sliced by URL: that is worth saying only where there are slices. */
export function slicingViewOf({ definition: { slicing }, name, slices }: ElementNode): SlicingView | undefined {
  if (!slicing || (isExtensionName(name) && slices.length === 0 && slicing.rules === 'open')) return undefined;
  return {
    rules: slicing.rules,
    isOrdered: slicing.ordered === true,
    discriminators: (slicing.discriminator ?? []).map(({ type, path }) => ({ type, path })),
    description: proseOf(slicing.description, slicing._description),
  };
}

export const isExtensionName = (name: string): boolean => name === 'extension' || name === 'modifierExtension';

export function invariantsOf({ constraint = [] }: ElementDefinition): InvariantView[] {
  return constraint.map((rule) => ({
    key: rule.key,
    severity: extensionOf(rule, 'elementdefinition-bestpractice')?.valueBoolean ? 'best-practice' : rule.severity,
    human: proseOf(rule.human, rule._human),
    expression: rule.expression,
    requirements: proseOf(rule.requirements, rule._requirements),
  }));
}

/** The invariants that every element, extension or resource has. */
export const isUniversal = (key: string): boolean => /^(ele-1|ext-1|dom-\d)$/.test(key);

export function obligationsOf({ extension = [] }: ElementDefinition): ObligationView[] {
  return extension
    .filter(({ url }) => url.endsWith('/StructureDefinition/obligation'))
    .map((obligation) => {
      const parts = (name: string): string[] => extensionsOf(obligation, name).flatMap((part) => valueText(part) ?? []);
      return { codes: parts('code'), actors: parts('actor'), documentation: proseOf(parts('documentation')[0]) };
    });
}
