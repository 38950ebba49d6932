import type { Prose } from '../fhir/elements/prose.ts';
import french from './core-invariants.fr.json' with { type: 'json' };

/**
 * Model-translated French for the invariants of R4's data types and clinical resources. The key is HL7's own text,
 * which published snapshots copy: an invariant's id would not do, since a guide may use the same for a rule of its own.
 */
const FRENCH: ReadonlyMap<string, string> = new Map(Object.entries(french));

/** Adds the French of a text that is one of those invariants'. */
export const withFrenchRule = ({ en, fr }: Prose): Prose => ({ en, fr: fr ?? FRENCH.get(en ?? '') });
