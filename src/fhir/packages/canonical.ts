export const CORE_STRUCTURES = 'http://hl7.org/fhir/StructureDefinition/';

export function splitCanonical(canonical: string): { url: string; version: string | undefined } {
  const bar = canonical.indexOf('|');
  return bar < 0
    ? { url: canonical, version: undefined }
    : { url: canonical.slice(0, bar), version: canonical.slice(bar + 1) };
}

export const unversioned = (canonical: string): string => splitCanonical(canonical).url;

export const versioned = ({ url = '', version }: { url?: string; version?: string }): string =>
  version ? `${url}|${version}` : url;

export function lastSegment(canonical: string): string {
  const url = unversioned(canonical);
  return url.slice(url.lastIndexOf('/') + 1);
}

export const isAbsoluteUri = (text: string): boolean => /^[a-zA-Z][a-zA-Z0-9+.-]*:\S/.test(text);

/** A type code is a URL, relative to the core definitions. */
export const typeUrl = (code: string): string => (code.includes(':') ? code : CORE_STRUCTURES + code);

/** `1.2.x`, `1.2` and `1.*` all accept `1.2.3`; `current`, `dev` and `latest` accept anything. */
export function versionMatches(wanted: string, actual: string | undefined): boolean {
  if (wanted === actual || /^(current|dev|latest)\b/.test(wanted)) return true;
  const parts = actual?.split('.');
  return parts !== undefined && wanted.split('.').every((part, at) => /^[xX*]$/.test(part) || part === parts[at]);
}

/** Compares runs of digits as numbers. `Intl.Collator` would do, but costs a tenth of a command's run to start. */
function compareNaturally(left: string, right: string): number {
  const padded = (text: string): string => text.replace(/\d+/g, (digits) => digits.padStart(20, '0'));
  return left === right ? 0 : padded(left) < padded(right) ? -1 : 1;
}

/** Orders versions from oldest to newest; `2.2.0-ballot` comes before `2.2.0`. */
export function compareVersions(left = '', right = ''): number {
  const [leftNumber = '', leftLabel] = left.split(/-(.*)/);
  const [rightNumber = '', rightLabel] = right.split(/-(.*)/);
  return compareNaturally(leftNumber, rightNumber) || compareNaturally(leftLabel ?? '\uffff', rightLabel ?? '\uffff');
}
