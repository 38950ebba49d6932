import french from './core-invariants.fr.json' with { type: 'json' };

/**
 * Model-translated French for the invariants of R4's data types and clinical resources. The key is HL7's own text,
 * which published snapshots copy: an invariant's id would not do, since a guide may use the same for a rule of its own.
 */
export const frenchInvariants: ReadonlyMap<string, string> = new Map(Object.entries(french));
