import { cached } from '../../fhir/memo.ts';
import { TerminologyServer } from '../../fhir/terminology/server/client.ts';

const servers = new Map<string, TerminologyServer>();

/** One client for each address, so that every caller shares its cached answers. */
export const serverAt = (address: string): TerminologyServer =>
  cached(servers, address, () => new TerminologyServer(address, { fetch: (url, init) => fetch(url, init) }));
