import { nearMiss } from '../../near-miss.ts';
import { lastSegment } from '../../packages/canonical.ts';
import type { Library } from '../../packages/library.ts';
import { folded } from '../../terminology/displays.ts';
import { HL7_SYSTEMS, terminologyOf } from '../../terminology/terminology.ts';

/** Systems that most data uses and no package holds. */
export const FAMOUS_SYSTEMS = [
  'http://snomed.info/sct',
  'http://loinc.org',
  'http://unitsofmeasure.org',
  'http://www.nlm.nih.gov/research/umls/rxnorm',
];

/** The code that was most likely meant: the one with that display, or a near spelling. */
export function nearestCode(written: string, codes: readonly { code: string; display?: string }[]): string | undefined {
  const wanted = folded(written);
  const named = codes.find(({ code, display }) => folded(code) === wanted || (display && folded(display) === wanted));
  // A short or numbered code is near many others that mean something else, such as another diagnosis.
  if (named || written.length < 3 || /\d/.test(written)) return named?.code;
  return nearMiss(
    written,
    codes.map(({ code }) => code),
  );
}

/** The known system behind a usual slip: https, a web page, a trailing slash, or an address from before R4. */
export function intendedSystem(written: string, library: Library): string | undefined {
  if (FAMOUS_SYSTEMS.includes(written)) return undefined;
  const plain = written
    .replace(/^https:/, 'http:')
    .replace(/\/$|\.html$|\|.*/, '')
    .replace('//www.hl7', '//hl7');
  const famous = FAMOUS_SYSTEMS.find((system) => plain.startsWith(`${system}/`)) ?? nearMiss(written, FAMOUS_SYSTEMS);
  if (famous) return famous;
  const id = lastSegment(plain.replace(/\/(v[23])\//, '/$1-')).replace(/^(codesystem|valueset)-/i, '');
  const isHl7 = /^http:\/\/((terminology\.)?hl7|build\.fhir)\.org\//.test(plain);
  const candidates = [plain, ...(isHl7 ? [HL7_SYSTEMS + id, `http://hl7.org/fhir/${id}`] : [])];
  return candidates.find((url) => url !== written && terminologyOf(library).codeSystem(url) !== undefined);
}
