import { fail, type Problem, type ProblemCode } from '../problem.ts';
import { contentOf, type DataFile, type Watch } from './data-file.ts';

export interface TextOptions extends Watch {
  /** The encoding of files that are neither UTF-8 nor UTF-16. */
  readonly encoding?: string;
  readonly onNotice?: (notice: Problem) => void;
  /** Puts a NUL in place of bytes that are not valid, instead of trying a code page or stopping. */
  readonly marksBadBytes?: boolean;
}

/** A little under what JavaScript engines allow in one string. */
export const LONGEST_TEXT = 500_000_000;

const BOM_START = 0xef;

/** Where Mac Roman and the DOS code pages keep é, è, ê and ô, and Windows-1252 keeps nothing French. */
const NOT_WINDOWS = /[a-z][‚Ž\u008f\u0090ˆŠ]|[A-Za-z][™“][a-z]/;
/** How Windows-1252 shows UTF-8's accented letters, œ and curly quotes. */
const MISREAD_UTF8 = /Ã[\u00a0-\u00bf‰€ˆ]|Å[’“]|â€/;

function markedEncoding([first, second, third, fourth]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0 && fourth === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (second && first === 0 && third === 0)) return 'utf-16be';
  return 'utf-8';
}

function decoderOf(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding, { fatal: true });
  } catch {
    return fail('encoding-unknown', { value: encoding });
  }
}

export function countLineBreaks(text: string, from = 0, to = text.length): number {
  let count = 0;
  for (let at = text.indexOf('\n', from); at !== -1 && at < to; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

const isAscii = (text: string): boolean => !/[^\0-\x7f]/.test(text);

/** Decodes as UTF-8 or UTF-16. A file that was plain ASCII so far may still turn out to use a code page. */
async function* decode(file: DataFile, options: TextOptions): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;
  /** While all is ASCII: the last bytes, if the decoder holds them back as the start of a character. */
  let held: Uint8Array | undefined = new Uint8Array();
  let isAssumed = false;
  let line = 1;
  const stop = (code: ProblemCode, text: string, offset: number): never =>
    fail(code, { file: file.name, line: line + countLineBreaks(text, 0, offset) });

  const inCodePage = (bytes: Uint8Array): string => {
    const unread = Uint8Array.from([...(held ?? []), ...bytes]);
    const lenient = new TextDecoder(decoder?.encoding).decode(unread);
    if (lenient.includes('\0')) fail('file-binary', { file: file.name });
    // One accent in UTF-8 before the bad byte means that the file mixes two encodings.
    if (!held || !/^[\0-\x7f]*\ufffd/.test(lenient)) stop('encoding-broken', lenient, lenient.indexOf('\ufffd', 3));
    [decoder, held, isAssumed] = [decoderOf(options.encoding ?? 'windows-1252'), undefined, !options.encoding];
    if (isAssumed) options.onNotice?.({ code: 'encoding-assumed', file: file.name });
    return decoder.decode(unread, { stream: true });
  };
  const read = (bytes: Uint8Array, stream: boolean): string => {
    decoder ??= decoderOf(markedEncoding(bytes));
    let text: string;
    try {
      text = decoder.decode(bytes, { stream });
    } catch {
      text = inCodePage(bytes);
    }
    if (line === 1 && text.includes('\0')) fail('file-binary', { file: file.name });
    const mixed = isAssumed ? text.search(MISREAD_UTF8) : -1;
    if (mixed !== -1) stop('encoding-broken', text, mixed);
    const doubt = isAssumed ? text.search(NOT_WINDOWS) : -1;
    if (doubt !== -1) stop('encoding-ambiguous', text, doubt);
    const isPlain = held && decoder.encoding === 'utf-8' && (line > 1 || bytes[0] !== BOM_START) && isAscii(text);
    held = isPlain ? bytes.subarray(text.length) : undefined;
    line += countLineBreaks(text);
    return text;
  };

  for await (const bytes of contentOf(file, options)) yield read(bytes, true);
  yield read(new Uint8Array(), false);
}

async function* decodeMarking(file: DataFile, watch: Watch): AsyncGenerator<string> {
  let decoders: [strict: TextDecoder, lenient: TextDecoder] | undefined;
  for await (const bytes of contentOf(file, watch)) {
    decoders ??= [decoderOf(markedEncoding(bytes)), new TextDecoder(markedEncoding(bytes))];
    const text = decoders[1].decode(bytes, { stream: true });
    let isValid = true;
    try {
      decoders[0].decode(bytes, { stream: true });
    } catch {
      isValid = false;
    }
    yield isValid ? text : text.replaceAll('\ufffd', '\0');
  }
}

/** The file's text in pieces, with every kind of line ending turned into `\n`. */
export async function* textOf(file: DataFile, options: TextOptions = {}): AsyncGenerator<string> {
  let afterReturn = false;
  for await (const piece of (options.marksBadBytes ? decodeMarking : decode)(file, options)) {
    const text: string = afterReturn && piece.startsWith('\n') ? piece.slice(1) : piece;
    afterReturn = text.endsWith('\r');
    yield text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
  }
}

/** The start of the text: at least `length` characters, if the file has as many. */
export async function headOf(file: DataFile, options: TextOptions, length = 20_000): Promise<string> {
  let head = '';
  for await (const text of textOf(file, { encoding: options.encoding, marksBadBytes: options.marksBadBytes })) {
    head += text;
    if (head.length >= length) break;
  }
  return head;
}

export async function wholeTextOf(file: DataFile, options: TextOptions = {}): Promise<string> {
  let whole = '';
  for await (const text of textOf(file, options)) {
    if (whole.length + text.length > LONGEST_TEXT) fail('text-too-long', { file: file.name });
    whole += text;
  }
  return whole;
}
