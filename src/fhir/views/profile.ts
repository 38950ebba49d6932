import { structuresOf, type Structure } from '../elements/structure.ts';
import { EngineError, message, type Message } from '../issue.ts';
import { CORE_STRUCTURES, unversioned } from '../packages/canonical.ts';
import type { Library } from '../packages/library.ts';
import { mapTogether } from '../pending.ts';
import { isBase } from '../snapshot/snapshots.ts';
import { absentAt, headerOf, locate, type Absent, type Header } from './header.ts';
import { listedFrom, listingsOf, quickLinker, type Address, type Link } from './links.ts';
import type { Prose } from '../elements/prose.ts';
import { rowsOf, type ElementRow } from './rows.ts';
import { summaryOf, type Summary } from './summary.ts';

export interface ProfileNote {
  readonly elementId?: string;
  readonly text: Prose;
}

export interface ExtensionContext {
  readonly type: string;
  readonly expression: string;
  readonly link?: Link;
}

/** All that the first screen of a profile needs. */
export interface ProfileView {
  readonly header: Header;
  readonly type: string;
  readonly isAbstract: boolean;
  readonly hasInstances: boolean;
  /** From the parent up to the base type. */
  readonly ancestors: readonly Link[];
  readonly contexts: readonly ExtensionContext[];
  readonly contextInvariants: readonly string[];
  /** Known defects of the published profile. */
  readonly notes: readonly ProfileNote[];
  /** What was wrong with the differential, if Calque had to generate the snapshot. */
  readonly problems: readonly Message[];
  readonly summary: Summary;
  readonly rows: readonly ElementRow[];
}

/** A profile whose snapshot cannot be generated, most often for want of its parent. */
export interface UnusableProfile {
  readonly header: Header;
  readonly failure: Message;
}

export function structureAt(library: Library, address: Address): Structure {
  const located = locate(library, 'StructureDefinition', address);
  if (!located) throw new EngineError(message('profile-not-found', { profile: address.id }));
  return structuresOf(library).of(located);
}

function ancestorsOf({ library, package: from, definition }: Structure): Link[] {
  const canonicals = new Set<string>();
  let parent = definition.baseDefinition;
  while (parent !== undefined && !isBase(parent) && !canonicals.has(parent)) {
    canonicals.add(parent);
    parent = listingsOf(library, from, parent)[0]?.artefact.baseDefinition;
  }
  // The indexes stop at HL7's own profiles, such as vital signs.
  const type = CORE_STRUCTURES + definition.type;
  const isReached = [...canonicals].some((canonical) => unversioned(canonical) === type);
  if (definition.derivation === 'constraint' && definition.kind !== 'logical' && !isReached) canonicals.add(type);
  return [...canonicals].map((canonical) => quickLinker(library, from)('StructureDefinition', canonical));
}

function contextsOf({ library, package: from, definition }: Structure): ExtensionContext[] {
  return (definition.context ?? []).map(({ type, expression = '' }) => {
    const isUrl = expression.includes('://');
    const canonical = isUrl ? expression.split('#', 1) : [CORE_STRUCTURES, ...expression.split('.', 1)];
    const link =
      type === 'fhirpath' ? undefined : quickLinker(library, from)('StructureDefinition', canonical.join(''));
    return { type, expression, link };
  });
}

export function profileView(library: Library, address: Address): ProfileView | UnusableProfile | Absent {
  // The indexes name the table's links: they travel beside the profile, not after it.
  mapTogether([() => locate(library, 'StructureDefinition', address), () => listedFrom(library, undefined)], (load) =>
    load(),
  );
  const located = locate(library, 'StructureDefinition', address);
  if (!located) return absentAt(library, 'StructureDefinition', address);
  const header = headerOf(library, located);
  try {
    return viewOf(structuresOf(library).of(located), header);
  } catch (error) {
    if (!(error instanceof EngineError && error.problem.code.startsWith('snapshot-'))) throw error;
    return { header, failure: error.problem };
  }
}

function viewOf(structure: Structure, header: Header): ProfileView {
  const { definition, package: from } = structure;
  const notes = from.calque?.notes?.[header.id];
  return {
    header,
    type: structure.type,
    isAbstract: definition.abstract,
    hasInstances: !definition.abstract && definition.kind !== 'primitive-type',
    ancestors: ancestorsOf(structure),
    contexts: contextsOf(structure),
    contextInvariants: definition.contextInvariant ?? [],
    notes: Array.isArray(notes) ? notes.map(({ element, en, fr }) => ({ elementId: element, text: { en, fr } })) : [],
    problems: structure.problems.map(({ what }) => what),
    summary: summaryOf(structure),
    rows: rowsOf(structure),
  };
}
