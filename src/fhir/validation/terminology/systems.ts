import { message, type Message, type Severity } from '../../issue.ts';
import { cached, memoised } from '../../memo.ts';
import { isAbsoluteUri, unversioned } from '../../packages/canonical.ts';
import type { Library } from '../../packages/library.ts';
import { terminologyOf } from '../../terminology/terminology.ts';
import { excerpt } from '../rule.ts';
import { FAMOUS_SYSTEMS, intendedSystem } from './suggestions.ts';

export interface SystemFault {
  readonly severity: Severity;
  readonly what: Message;
  readonly meant?: string;
  /** A warning that is an error for a Coding or Quantity that no binding governs, as in the reference validator. */
  readonly isErrorIfUnbound?: boolean;
}

/** Where a slip cannot be another code system: HL7's own pages and addresses, and variants of the best-known systems. */
const RESERVED = /^https?:\/\/(build\.fhir\.org|(www\.)?hl7\.org\/fhir\/(?!sid\/|test))/;
const isReserved = (system: string, meant: string): boolean =>
  RESERVED.test(system) ||
  system === meant.replace('http:', 'https:') ||
  (FAMOUS_SYSTEMS.includes(meant) && system.startsWith(meant));

const MAX_CACHED = 10_000;
const faultsOf = memoised<Library, Map<string, SystemFault | null>>(() => new Map());

function findFault(system: string, library: Library): SystemFault | null {
  const found = excerpt(system);
  if (!isAbsoluteUri(system)) return { severity: 'error', what: message('system-relative', { found }) };
  const source = terminologyOf(library).codeSystem(unversioned(system));
  const { content, supplements } = source?.resource ?? {};
  if (content === 'supplement' || supplements !== undefined)
    return {
      severity: 'error',
      what: message('system-is-supplement', { found }),
      meant: supplements && unversioned(supplements),
    };
  // A few of R4's own code systems have a version inside their URL.
  if (system.includes('|') && library.versions('CodeSystem', system).length === 0)
    return { severity: 'warning', what: message('system-versioned', { found }) };
  if (source) return null;
  const valueSet = library.resolve('ValueSet', system)?.resource;
  if (valueSet) {
    const systems = new Set(valueSet.compose?.include?.map((include) => include.system));
    const [meant] = systems.size === 1 ? systems : [];
    // Some publishers give one URL to a code system and to the value set of all its codes.
    return systems.has(system) ? null : { severity: 'error', what: message('system-is-value-set', { found }), meant };
  }
  const meant = intendedSystem(system, library);
  if (meant === undefined) return null;
  return {
    severity: 'warning',
    what: message('system-misspelt', { found }),
    meant,
    isErrorIfUnbound: isReserved(system, meant),
  };
}

/** What is wrong with a URI that is meant to name a code system. One that is merely not loaded has no fault. */
export function systemFault(system: string, library: Library): SystemFault | undefined {
  const faults = faultsOf(library);
  if (faults.size > MAX_CACHED) faults.clear();
  return cached(faults, system, () => findFault(system, library)) ?? undefined;
}
