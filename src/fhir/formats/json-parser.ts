import { EngineError, message, textIssue, type Issue, type TextRange } from '../issue.ts';
import { LIMITS } from '../limits.ts';
import { JsonScanner } from './json-scanner.ts';

export type JsonSyntax = JsonObject | JsonArray | JsonScalar;

export interface JsonObject extends TextRange {
  readonly kind: 'object';
  readonly properties: readonly JsonProperty[];
}

export interface JsonProperty {
  readonly key: string;
  /** The key's offsets, quotes included. */
  readonly keyStart: number;
  readonly keyEnd: number;
  /** Absent while the property is half typed. */
  readonly value: JsonSyntax | undefined;
}

export interface JsonArray extends TextRange {
  readonly kind: 'array';
  readonly items: readonly JsonSyntax[];
}

export interface JsonScalar extends TextRange {
  /** `invalid` is a bare word, already reported. */
  readonly kind: 'string' | 'number' | 'boolean' | 'null' | 'invalid';
  /** A string's content; anything else as written, so that 1.50 stays 1.50. */
  readonly text: string;
}

const [QUOTE, COMMA, COLON, END] = [0x22, 0x2c, 0x3a, -1];
const [OPEN_ARRAY, CLOSE_ARRAY, OPEN_OBJECT, CLOSE_OBJECT] = [0x5b, 0x5d, 0x7b, 0x7d];
const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;
const DECIMAL_COMMA = /,(\d+)(?=\s*[,}])/y;
const NEXT_PROPERTY = /"[^"\r\n]*"\s*:/y;

class JsonParser extends JsonScanner {
  /** The closing brackets that are awaited, innermost last. */
  private readonly awaited: number[] = [];
  private reportedUnclosed = false;

  parse(): JsonSyntax | undefined {
    try {
      const isEmpty = this.peek() === END;
      const root = this.readValue();
      if (isEmpty) this.report(message('text-empty', {}), 0, 0);
      else if (!root) this.skipUnexpected();
      else if (root.kind === 'object' && this.peek() !== END) {
        this.report(message('json-trailing-content', {}), this.offset, this.text.trimEnd().length);
      }
      return root;
    } catch (error) {
      if (!(error instanceof EngineError)) throw error;
      this.issues.length = 0;
      this.issues.push(textIssue('error', error.problem, { start: this.offset, end: this.offset + 1 }));
      return undefined;
    }
  }

  private readValue(): JsonSyntax | undefined {
    const code = this.peek();
    const start = this.offset;
    if (code === OPEN_OBJECT) return this.readObject();
    if (code === OPEN_ARRAY) return this.readArray();
    const text = code === QUOTE ? this.readString() : this.readWronglyQuoted();
    return text === undefined ? this.readLiteral() : { kind: 'string', text, start, end: this.offset };
  }

  private readLiteral(): JsonScalar | undefined {
    const start = this.offset;
    let text = this.readWord();
    if (text === undefined) return undefined;
    let kind: JsonScalar['kind'] = 'invalid';
    if (text === 'true' || text === 'false') kind = 'boolean';
    else if (text === 'null') kind = 'null';
    else if (NUMBER.test(text)) {
      kind = 'number';
      const fraction = this.awaited.at(-1) === CLOSE_OBJECT ? this.match(DECIMAL_COMMA)?.[1] : undefined;
      if (fraction) {
        text = `${text}.${fraction}`;
        this.report(message('json-decimal-comma', { expected: text }), start, this.offset, text);
      }
    } else {
      const meant = /^(true|false)$/i.test(text) ? text.toLowerCase() : JSON.stringify(text);
      this.report(message('json-unquoted', { found: text.slice(0, 40) }), start, this.offset, meant);
    }
    return { kind, text, start, end: this.offset };
  }

  private readObject(): JsonObject {
    const start = this.open(CLOSE_OBJECT);
    const properties: JsonProperty[] = [];
    for (let end = -1; this.hasMember(start, CLOSE_OBJECT, end);) {
      const property = this.readProperty();
      if (property) properties.push(property);
      else this.skipUnexpected();
      end = property?.value?.end ?? -1;
      if (property && !property.value && this.peek() === COMMA) this.offset++;
    }
    return { kind: 'object', properties, start, end: this.offset };
  }

  private readProperty(): JsonProperty | undefined {
    const keyStart = this.offset;
    const issueCount = this.issues.length;
    const key = this.text.charCodeAt(keyStart) === QUOTE ? this.readString() : this.readLooseKey();
    if (key === undefined) return undefined;
    const keyEnd = this.offset;
    const hasColon = this.peek() === COLON;
    if (hasColon) this.offset++;
    else if (this.issues.length === issueCount) this.report(message('json-colon-expected', {}), keyStart, keyEnd);
    const afterColon = this.offset;
    const isNextProperty = this.peek() === QUOTE && (!hasColon || this.offset > afterColon + 1) && this.seesProperty();
    const value = isNextProperty ? undefined : this.readValue();
    if (hasColon && !value) this.report(message('json-value-expected', {}), keyStart, afterColon);
    return { key, keyStart, keyEnd, value };
  }

  private readLooseKey(): string | undefined {
    const start = this.offset;
    const quoted = this.readWronglyQuoted();
    const word = quoted === undefined ? this.readWord() : undefined;
    if (word)
      this.report(message('json-unquoted', { found: word.slice(0, 40) }), start, this.offset, JSON.stringify(word));
    return quoted ?? word;
  }

  private seesProperty(): boolean {
    NEXT_PROPERTY.lastIndex = this.offset;
    return NEXT_PROPERTY.test(this.text);
  }

  private readArray(): JsonArray {
    const start = this.open(CLOSE_ARRAY);
    const items: JsonSyntax[] = [];
    for (let end = -1; this.hasMember(start, CLOSE_ARRAY, end);) {
      const item = this.readValue();
      if (item) items.push(item);
      else this.skipUnexpected();
      end = item?.end ?? -1;
    }
    return { kind: 'array', items, start, end: this.offset };
  }

  private open(closing: number): number {
    if (this.awaited.push(closing) > LIMITS.nesting) {
      throw new EngineError(message('text-too-deep', { limit: LIMITS.nesting }));
    }
    return this.offset++;
  }

  /** Moves past a separator to the next member, or closes the container. `previousEnd` is -1 if no comma is due. */
  private hasMember(start: number, closing: number, previousEnd: number): boolean {
    let code = this.peek();
    const comma = code === COMMA && previousEnd >= 0 ? this.offset++ : -1;
    if (comma >= 0) code = this.peek();
    if (code === closing) {
      if (comma >= 0) this.report(message('json-trailing-comma', {}), comma, comma + 1, '');
      this.offset++;
    } else if (this.belongsToOuter(code, closing)) {
      this.reportUnclosed(start, closing);
      if (comma >= 0) this.offset = comma;
    } else {
      if (comma < 0 && previousEnd >= 0 && code !== CLOSE_ARRAY && code !== COLON) {
        const last = this.text.charAt(previousEnd - 1);
        this.report(message('json-comma-expected', {}), previousEnd - 1, previousEnd, `${last},`);
      }
      return true;
    }
    this.awaited.pop();
    return false;
  }

  private belongsToOuter(code: number, closing: number): boolean {
    if (code === QUOTE) return closing === CLOSE_ARRAY && this.seesProperty();
    return code === END || ((code === CLOSE_ARRAY || code === CLOSE_OBJECT) && this.awaited.includes(code));
  }

  private reportUnclosed(start: number, closing: number): void {
    // Once one bracket is missing, the others cannot be told from its consequences.
    if (this.reportedUnclosed) return;
    this.reportedUnclosed = true;
    const brackets = { opening: this.text.charAt(start), closing: String.fromCharCode(closing) };
    this.report(message('json-unclosed', brackets), start, start + 1);
  }

  private skipUnexpected(): void {
    const start = this.offset;
    this.report(message('json-unexpected', { found: this.text.charAt(start) }), start, start + 1);
    if (!this.readValue()) this.offset = start + 1;
  }
}

/** Never throws: it recovers from syntax errors, so that a half-typed text still has a tree. */
export function parseJson(text: string): { root: JsonSyntax | undefined; issues: Issue[] } {
  const parser = new JsonParser(text);
  return { root: parser.parse(), issues: parser.issues };
}
