import type { InstanceNode } from '../../formats/node.ts';
import type { LocalisedText } from '../../issue.ts';
import { folded } from '../../terminology/displays.ts';
import { expansionOf, type ExpandedCode, type Expansion } from '../../terminology/expansion.ts';
import { terminologyOf } from '../../terminology/terminology.ts';
import { isValidUnit, knownUnits, suggestUnit, UCUM, unitName } from '../../terminology/ucum.ts';
import { bindingsOf, codesOf, targetsOf } from '../field-rules.ts';
import { listedStructures } from '../listed-structures.ts';
import { codeHolder, fixedText, isQuantity } from './controls.ts';
import { isAbstractResource, type Item } from './item.ts';

export interface CodeSearch {
  readonly filter: string;
  readonly offset: number;
  readonly count: number;
}

/** Plain data. */
export interface CodeChoices extends Expansion {
  /** The value set that they come from, and the package that names it. */
  readonly valueSet?: string;
  readonly packageId?: string;
  /** Whether a code that is not listed may be right, and then the system that it would be in. */
  readonly takesOtherCodes: boolean;
  readonly system?: string;
  /** Whether words alone may stand for a code. */
  readonly takesText: boolean;
}

/** Listed first. */
const CLINICAL_UNITS = ['mg', 'g', 'kg', 'mL', 'L', 'cm', '%', '[IU]', '[drp]', '{tbl}'];

/** What was typed if it is a unit, or else the unit that was meant; then the units whose code or name has the words. */
function unitsMatching({ filter, offset, count }: CodeSearch): Expansion {
  const words = folded(filter).split(/\s+/);
  const typed = filter === '' || isValidUnit(filter) ? filter : suggestUnit(filter);
  const matches = [...CLINICAL_UNITS, ...knownUnits()].filter((code) => {
    const text = folded(`${code} ${unitName(code)}`);
    return words.every((word) => text.includes(word));
  });
  const units = [...new Set([...(typed ? [typed] : []), ...matches])];
  const codes = units.slice(offset, offset + count).map((code) => ({ system: UCUM, code, display: unitName(code) }));
  return { codes, total: units.length, isComplete: true, missing: [] };
}

function onlySystem(codes: readonly ExpandedCode[]): string | undefined {
  const [system, other] = new Set(codes.map((code) => code.system));
  return other === undefined ? system : undefined;
}

/** One page of the codes or units that a value may take. May throw `Pending`. */
export function codesFor(item: Item, search: CodeSearch): CodeChoices {
  const { language, library } = item.form;
  const holder = codeHolder(item);
  const options = { ...search, language };
  const [binding] = bindingsOf([holder.child('code')?.shape, holder.shape, item.shape]);
  const fixed = fixedText(holder.child('system'));
  const isRequired = binding?.strength === 'required';
  const wordsSlot = item.child(isQuantity(item) ? 'unit' : 'text')?.slot;
  const needsCode = isRequired || (isQuantity(item) ? holder.child('code') : holder)?.slot?.min;
  const takesText = Boolean(wordsSlot?.max) && !needsCode;
  if (isQuantity(item) && (fixed ?? UCUM) === UCUM && (!binding || !isRequired))
    return { ...unitsMatching(search), takesOtherCodes: false, takesText };
  const sample = binding ? codesOf(binding, { count: 200 }).codes : [];
  if (binding && (isRequired || !fixed || sample.some((code) => code.system === fixed))) {
    const expansion = codesOf(binding, options);
    const system = fixed ?? onlySystem(sample) ?? holder.node?.text('system');
    const takesOtherCodes = (!isRequired || !expansion.isComplete) && (item.isPrimitive || system !== undefined);
    const { valueSet, element } = binding;
    return { ...expansion, valueSet, packageId: element.structure.package.id, system, takesOtherCodes, takesText };
  }
  const system = fixed ?? holder.node?.text('system');
  const concepts = system
    ? terminologyOf(library)
        .codeSystem(system)
        ?.concepts(search.filter || undefined)
    : [];
  const expansion = expansionOf({ concepts: [...(concepts ?? [])], missing: [] }, options);
  return { ...expansion, system, takesOtherCodes: system !== undefined, takesText };
}

/** A resource type, or a profile of one. */
export interface ResourceKind {
  readonly type: string;
  readonly url: string;
  readonly packageId?: string;
  /** For a profile. */
  readonly title?: string;
}

/** What a reference may name. Plain data. */
export interface ReferenceChoices {
  /** Empty when any resource will do. */
  readonly targets: readonly ResourceKind[];
  /** The resources of this very text: contained ones, and those beside it in a bundle. */
  readonly nearby: readonly { readonly reference: string; readonly type: string; readonly id?: string }[];
}

export function referencesFor(item: Item): ReferenceChoices {
  const targets = (item.shape ? targetsOf(item.shape) : []).map(({ type, url, name, isConstraint, package: from }) => ({
    type,
    url,
    packageId: from.id,
    title: isConstraint ? name : undefined,
  }));
  const own = (item.path.findLast(({ node }) => node)?.node ?? item.form.validation.root)?.resource;
  const named = (resource: InstanceNode | undefined, reference: string | undefined): ReferenceChoices['nearby'] => {
    const type = resource?.resourceType;
    const suits = targets.length === 0 || targets.some((target) => target.type === type);
    return type && reference && suits && resource !== own ? [{ reference, type, id: resource.text('id') }] : [];
  };
  const contained = own?.rootResource.all('contained').filter((resource) => resource.text('id')) ?? [];
  const entries = own?.rootResource.parent?.parent?.all('entry') ?? [];
  const nearby = [
    ...contained.flatMap((resource) => named(resource, `#${resource.text('id')}`)),
    ...entries.flatMap((entry) => named(entry.child('resource'), entry.text('fullUrl'))),
  ];
  return { targets, nearby };
}

/** The resource types that may stand at an item, then the loaded guides' profiles of them. May throw `Pending`. */
export function resourceKindsFor({ slot, form: { library, language } }: Item): ResourceKind[] {
  const named = slot?.types.filter((type) => !isAbstractResource(type)) ?? [];
  const types = named.length > 0 ? named : [...library.bundled.resourceTypes].sort();
  const inLanguage = (text: LocalisedText): string => text[language] ?? text.en;
  const profiles = listedStructures(library).flatMap(({ artefact: { kind, type = '', url, title }, info }) =>
    kind === 'resource-profile' && info.origin !== 'standard' && types.includes(type)
      ? [{ type, url, title: inLanguage(title) }]
      : [],
  );
  return [...types.map((type) => ({ type, url: type })), ...profiles];
}
