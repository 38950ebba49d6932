import { message, textIssue, type Issue, type Message } from '../issue.ts';

const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const ESCAPES = new Map(
  Object.entries({ '"': '"', '\\': '\\', '/': '/', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' }),
);
/** Each search stops at the next opening quote, or a line of unclosed ones would take quadratic time. */
const WRONGLY_QUOTED = /'([^'\r\n]*)'|[“”„]([^“”„"\r\n]*)[“”"]|‘([^‘\r\n]*?)’(?!\p{L})|«([^«»\r\n]*)»/uy;
const COMMENT = /\/\/[^\r\n]*|\/\*[^]*?(?:\*\/|$)/y;
const ODD_SPACE = /[\u00a0\u2000-\u200b\u2028\u2029\u202f\u3000\ufeff]+/y;
const WORD = /[^\s,:"{}[\]]+/y;
const MAX_ISSUES = 100;
const SHORT_STRING = 100;

function isEscaped(text: string, offset: number): boolean {
  let before = offset - 1;
  while (text.charCodeAt(before) === BACKSLASH) before--;
  return (offset - before) % 2 === 0;
}

const codePoint = (code: number): string => `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;

/** Reads the tokens of JSON text, and of the near-JSON that people type, reporting each slip. */
export class JsonScanner {
  readonly issues: Issue[] = [];
  protected readonly text: string;
  protected offset = 0;

  constructor(text: string) {
    this.text = text;
  }

  protected report(what: Message, start: number, end: number, replacement?: string): void {
    if (this.issues.length < MAX_ISSUES) this.issues.push(textIssue('error', what, { start, end }, replacement));
  }

  protected match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.offset;
    const found = pattern.exec(this.text);
    if (found) this.offset = pattern.lastIndex;
    return found;
  }

  /** Skips blanks and returns the next character's code, or -1 at the end. */
  protected peek(): number {
    const { text } = this;
    for (let offset = this.offset; offset < text.length; offset++) {
      const code = text.charCodeAt(offset);
      if (code === 0x20 || code === 0x0a || code === 0x0d || code === 0x09) continue;
      this.offset = offset;
      if ((code !== 0x2f && code < 0xa0) || !this.skipForbiddenBlank(code)) return code;
      offset = this.offset - 1;
    }
    this.offset = text.length;
    return -1;
  }

  private skipForbiddenBlank(code: number): boolean {
    const start = this.offset;
    if (this.match(COMMENT)) this.report(message('json-comment', {}), start, this.offset, '');
    else if (this.match(ODD_SPACE)) {
      this.report(message('json-odd-space', { found: codePoint(code) }), start, this.offset, ' ');
    }
    return this.offset > start;
  }

  /** Reads from an opening double quote. */
  protected readString(): string {
    const { text } = this;
    const start = this.offset;
    const limit = Math.min(text.length, start + SHORT_STRING);
    for (let offset = start + 1; offset < limit; offset++) {
      const code = text.charCodeAt(offset);
      if (code === QUOTE) {
        this.offset = offset + 1;
        return text.slice(start + 1, offset);
      }
      if (code === BACKSLASH || code < 0x20) break;
    }
    return this.readSoundString() ?? this.readFaultyString();
  }

  /** Narratives and attachments are most of a resource's bytes, and the platform reads them several times faster. */
  private readSoundString(): string | undefined {
    const { text, offset: start } = this;
    // Each failure costs an exception.
    if (this.issues.length >= MAX_ISSUES) return undefined;
    let end = text.indexOf('"', start + 1);
    while (end >= 0 && isEscaped(text, end)) end = text.indexOf('"', end + 1);
    try {
      const value: string = JSON.parse(text.slice(start, end + 1));
      this.offset = end + 1;
      return value;
    } catch {
      return undefined;
    }
  }

  private readFaultyString(): string {
    const { text } = this;
    const start = this.offset;
    let value = '';
    let from = start + 1;
    for (let offset = from; offset < text.length; offset++) {
      const code = text.charCodeAt(offset);
      if (code === QUOTE) {
        this.offset = offset + 1;
        return value + text.slice(from, offset);
      }
      if (code === BACKSLASH) {
        value += text.slice(from, offset) + this.readEscape(offset);
        from = this.offset;
        offset = from - 1;
      } else if (code === 0x0a || code === 0x0d) {
        return this.endUnclosedString(start, offset);
      } else if (code < 0x20) {
        const escaped = JSON.stringify(text.charAt(offset)).slice(1, -1);
        this.report(message('json-control-character', { found: codePoint(code) }), offset, offset + 1, escaped);
      }
    }
    return this.endUnclosedString(start, text.length);
  }

  private readEscape(start: number): string {
    const simple = ESCAPES.get(this.text.charAt(start + 1));
    this.offset = start + 2;
    if (simple !== undefined) return simple;
    this.offset = start + 1;
    const unicode = this.match(/u([0-9a-fA-F]{4})/y)?.[1];
    if (unicode) return String.fromCharCode(Number.parseInt(unicode, 16));
    this.report(message('json-bad-escape', { found: this.text.slice(start, start + 2) }), start, start + 1, '\\\\');
    return '\\';
  }

  private endUnclosedString(start: number, lineEnd: number): string {
    // A comma that ends the line most likely separates this value from the next.
    const line = this.text.slice(start + 1, lineEnd).trimEnd();
    const written = line.endsWith(',') ? line.slice(0, -1) : line;
    const value = written.replace(/[“”]$/, '');
    this.offset = start + 1 + written.length;
    const what = value === written ? message('json-unclosed-string', {}) : message('json-wrong-quotes', { found: '”' });
    this.report(what, start, this.offset, `"${value}"`);
    return value;
  }

  protected readWronglyQuoted(): string | undefined {
    const start = this.offset;
    const found = this.match(WRONGLY_QUOTED);
    if (!found) return undefined;
    const value = found[1] ?? found[2] ?? found[3] ?? found[4]?.trim() ?? '';
    this.report(message('json-wrong-quotes', { found: found[0].charAt(0) }), start, this.offset, JSON.stringify(value));
    return value;
  }

  protected readWord(): string | undefined {
    return this.match(WORD)?.[0];
  }
}
