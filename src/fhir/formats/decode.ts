import { EngineError, message, textIssue, type Issue } from '../issue.ts';
import { LIMITS } from '../limits.ts';

export type Encoding = 'UTF-8' | 'UTF-16LE' | 'UTF-16BE' | 'Windows-1252';

export interface DecodedText {
  readonly text: string;
  readonly encoding: Encoding;
  readonly hasByteOrderMark: boolean;
  /** In UTF-8 that holds a few bytes of another encoding, the offset of the first in the text. */
  readonly strayAt?: number;
}

// Node 20 decodes this code page as Latin-1, which loses €, ’ and œ.
const WINDOWS_1252_HIGH = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

const strictUtf8 = new TextDecoder('utf-8', { fatal: true });

const fromWindows1252 = (bytes: Uint8Array): string =>
  new TextDecoder('windows-1252')
    .decode(bytes)
    .replace(/[\u0080-\u009f]/g, (character) => WINDOWS_1252_HIGH.charAt(character.charCodeAt(0) - 0x80));

/** Calls back for each character beyond ASCII, saying whether it is a UTF-8 sequence or a byte on its own. */
function scanUtf8(bytes: Uint8Array, visit: (at: number, isStray: boolean) => void): void {
  for (let at = 0; at < bytes.length; at++) {
    const lead = bytes[at] ?? 0;
    if (lead < 0x80) continue;
    const last = at + (lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3);
    let isStray = lead < 0xc2 || lead > 0xf4;
    for (let next = at + 1; next <= last; next++) isStray ||= (bytes[next] ?? 0) >> 6 !== 0b10;
    visit(at, isStray);
    if (!isStray) at = last;
  }
}

/** One pasted byte must not garble every accent of a UTF-8 file, so the majority decides. */
function decodeNotQuiteUtf8(bytes: Uint8Array, hasByteOrderMark: boolean): DecodedText {
  const legacy = fromWindows1252(bytes);
  let margin = 0;
  scanUtf8(bytes, (_at, isStray) => (margin += isStray ? -1 : 1));
  if (margin < 0 && !hasByteOrderMark) return { text: legacy, encoding: 'Windows-1252', hasByteOrderMark };
  const utf8 = new TextDecoder();
  let [text, from] = ['', 0];
  let strayAt: number | undefined;
  scanUtf8(bytes, (at, isStray) => {
    if (!isStray) return;
    text += utf8.decode(bytes.subarray(from, at)) + legacy.charAt(at);
    strayAt ??= text.length - 1;
    from = at + 1;
  });
  text += utf8.decode(bytes.subarray(from));
  return { text, encoding: 'UTF-8', hasByteOrderMark, strayAt: strayAt ?? text.indexOf('\uFFFD') };
}

/** Reads bytes as people save them: UTF-8 or UTF-16, marked or not, and otherwise Windows-1252. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const [first, second, third] = [bytes[0], bytes[1], bytes[2]];
  const markedLittle = first === 0xff && second === 0xfe;
  const markedBig = first === 0xfe && second === 0xff;
  if (markedLittle || markedBig || (bytes.length > 1 && (first === 0) !== (second === 0))) {
    const encoding = markedBig || first === 0 ? 'UTF-16BE' : 'UTF-16LE';
    return { text: new TextDecoder(encoding).decode(bytes), encoding, hasByteOrderMark: markedLittle || markedBig };
  }
  const hasByteOrderMark = first === 0xef && second === 0xbb && third === 0xbf;
  try {
    return { text: strictUtf8.decode(bytes), encoding: 'UTF-8', hasByteOrderMark };
  } catch {
    return decodeNotQuiteUtf8(bytes, hasByteOrderMark);
  }
}

export const TOO_LARGE = message('text-too-large', { megabytes: LIMITS.resourceBytes / 1_000_000 });

/** The text of a resource file, with a notice where FHIR forbids its form. Throws above the size limit. */
export function decodeResource(bytes: Uint8Array): { text: string; notices: Issue[] } {
  if (bytes.length > LIMITS.resourceBytes) throw new EngineError(TOO_LARGE);
  const { text, encoding, hasByteOrderMark, strayAt } = decodeText(bytes);
  const start = { start: 0, end: 0 };
  const notices: Issue[] = [];
  if (encoding !== 'UTF-8') notices.push(textIssue('warning', message('text-encoding', { encoding }), start));
  else if (hasByteOrderMark && formatOf(text) === 'json') {
    notices.push(textIssue('information', message('text-byte-order-mark', {}), start));
  }
  if (strayAt !== undefined) {
    const what = message('text-stray-byte', { found: text.charAt(strayAt) });
    notices.push(textIssue('warning', what, { start: strayAt, end: strayAt + 1 }));
  }
  return { text, notices };
}

export type Format = 'json' | 'xml';

/** The content decides, never the file's extension. */
export const formatOf = (text: string): Format => (/^\s*(```\w*\s+)?</.test(text) ? 'xml' : 'json');
