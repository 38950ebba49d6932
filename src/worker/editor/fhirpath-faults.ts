import type { Language } from '../../messages/catalogue.ts';
import { panelMessages } from '../../messages/editor-panel.ts';

type Fault = keyof (typeof panelMessages)['en']['faults'];

/** The fhirpath library has no codes for its errors, only English words. The first that matches applies. */
const FAULTS: readonly (readonly [Fault, RegExp])[] = [
  ['doubleQuote', /recognition error at: '["“«]/],
  ['unclosedText', /recognition error at: '['`]/],
  ['unfinished', /(?:input|at) '.*<EOF>'(?: expecting|$)/],
  ['unexpected', /(?:input|at:?) '(.+?)'(?: expecting|$)/],
  ['unknownFunction', /^Not implemented: (.+)/],
  ['unknownVariable', /undefined environment variable: (.+)/],
  ['unknownType', /^"(.+)" cannot be resolved to a valid type/],
  ['noArgument', /^(\w+) expects no params/],
  ['severalValues', /^(?:Unexpected collection|Singleton was expected|Expected single)/],
  ['wrongType', /^(?:Cannot convert|Expected \w+, but got)|did not match type/],
];

/** The library's error in plain words; undefined for one that is not known. */
export function explainFault(reason: string, language: Language): string | undefined {
  const [first = ''] = reason.split('\n');
  const column = Number(/column: (\d+)/.exec(first)?.[1] ?? 0) + 1;
  for (const [fault, pattern] of FAULTS) {
    const match = pattern.exec(first);
    if (match) return panelMessages[language].faults[fault](match[1] ?? '', column);
  }
  return undefined;
}
