import { EngineError, message, textIssue, type Issue } from '../issue.ts';
import { LIMITS } from '../limits.ts';

export type Encoding = 'UTF-8' | 'UTF-16LE' | 'UTF-16BE' | 'Windows-1252';

export interface DecodedText {
  readonly text: string;
  readonly encoding: Encoding;
  readonly hasByteOrderMark: boolean;
}

// Node 20 decodes this code page as Latin-1, which loses €, ’ and œ.
const WINDOWS_1252_HIGH = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

const strictUtf8 = new TextDecoder('utf-8', { fatal: true });

/** Reads bytes as people save them: UTF-8 or UTF-16, marked or not, and otherwise Windows-1252. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const [first, second, third] = [bytes[0], bytes[1], bytes[2]];
  const markedLittle = first === 0xff && second === 0xfe;
  const markedBig = first === 0xfe && second === 0xff;
  if (markedLittle || markedBig || (bytes.length > 1 && (first === 0) !== (second === 0))) {
    const encoding = markedBig || first === 0 ? 'UTF-16BE' : 'UTF-16LE';
    return { text: new TextDecoder(encoding).decode(bytes), encoding, hasByteOrderMark: markedLittle || markedBig };
  }
  try {
    const hasByteOrderMark = first === 0xef && second === 0xbb && third === 0xbf;
    return { text: strictUtf8.decode(bytes), encoding: 'UTF-8', hasByteOrderMark };
  } catch {
    const text = new TextDecoder('windows-1252')
      .decode(bytes)
      .replace(/[\u0080-\u009f]/g, (character) => WINDOWS_1252_HIGH.charAt(character.charCodeAt(0) - 0x80));
    return { text, encoding: 'Windows-1252', hasByteOrderMark: false };
  }
}

export const TOO_LARGE = message('text-too-large', { megabytes: LIMITS.resourceBytes / 1_000_000 });

/** The text of a resource file, with a notice where FHIR forbids its form. Throws above the size limit. */
export function decodeResource(bytes: Uint8Array): { text: string; notices: Issue[] } {
  if (bytes.length > LIMITS.resourceBytes) throw new EngineError(TOO_LARGE);
  const { text, encoding, hasByteOrderMark } = decodeText(bytes);
  const start = { start: 0, end: 0 };
  const notices: Issue[] = [];
  if (encoding !== 'UTF-8') notices.push(textIssue('warning', message('text-encoding', { encoding }), start));
  else if (hasByteOrderMark && formatOf(text) === 'json') {
    notices.push(textIssue('information', message('text-byte-order-mark', {}), start));
  }
  return { text, notices };
}

export type Format = 'json' | 'xml';

/** The content decides, never the file's extension. */
export const formatOf = (text: string): Format => (/^\s*</.test(text) ? 'xml' : 'json');
