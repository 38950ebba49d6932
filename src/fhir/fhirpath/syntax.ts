/** Thrown for whatever Calque's own evaluator leaves to the fhirpath library, syntax errors included. */
export class Unsupported extends Error {}

export type Expression =
  | { readonly kind: 'literal'; readonly value: string | number | boolean | undefined }
  | { readonly kind: 'temporal'; readonly text: string }
  | { readonly kind: 'variable'; readonly name: string }
  | { readonly kind: 'member'; readonly of: Expression | undefined; readonly name: string }
  | {
      readonly kind: 'call';
      readonly of: Expression | undefined;
      readonly name: string;
      readonly args: readonly Expression[];
    }
  | { readonly kind: 'index'; readonly of: Expression; readonly index: Expression }
  | { readonly kind: 'binary'; readonly operator: string; readonly left: Expression; readonly right: Expression };

const PRECEDENCE = new Map(
  ['implies', 'or xor', 'and', 'in contains', '= != ~ !~', '< > <= >=', '|', 'is as', '+ - &', '* / div mod'].flatMap(
    (operators, level) => operators.split(' ').map((operator) => [operator, level] as const),
  ),
);
const TOKEN =
  /(?:\s|\/\/.*|\/\*[^]*?\*\/)*('(?:\\.|[^\\'])*'|`[^`]*`|@T?[\d:.TZ+-]*[\dZT]|\d+(?:\.\d+)?|\$?[A-Za-z_]\w*|[<>!]=|!~|[^\s]|$)/y;
const ESCAPES: Record<string, string> = { r: '\r', n: '\n', t: '\t', f: '\f' };
const MAX_DEPTH = 100;

function tokenise(text: string): string[] {
  const tokens: string[] = [];
  TOKEN.lastIndex = 0;
  for (let token = TOKEN.exec(text)?.[1]; token; token = TOKEN.exec(text)?.[1]) tokens.push(token);
  return tokens;
}

// An unknown escape keeps its backslash, since authors write regexes such as '\d' without doubling it.
const unquote = (token: string): string =>
  token
    .slice(1, -1)
    .replace(/\\(u[\da-fA-F]{4}|[rntf'"`\\/])/g, (_, escape: string) =>
      escape.length > 1 ? String.fromCharCode(Number.parseInt(escape.slice(1), 16)) : (ESCAPES[escape] ?? escape),
    );

class Parser {
  private readonly tokens: readonly string[];
  private position = 0;
  private depth = 0;

  constructor(text: string) {
    this.tokens = tokenise(text);
  }

  parse(): Expression {
    const expression = this.binary(0);
    if (this.position < this.tokens.length) throw new Unsupported();
    return expression;
  }

  private take(token: string): boolean {
    const isNext = this.tokens[this.position] === token;
    if (isNext) this.position++;
    return isNext;
  }

  private closedBy<Inner>(inner: Inner, token: string): Inner {
    if (!this.take(token)) throw new Unsupported();
    return inner;
  }

  private binary(lowest: number): Expression {
    if (++this.depth > MAX_DEPTH) throw new Unsupported();
    let left = this.postfix();
    for (;;) {
      const operator = this.tokens[this.position] ?? '';
      const level = PRECEDENCE.get(operator);
      if (level === undefined || level < lowest) break;
      this.position++;
      const right = this.binary(level + 1);
      left =
        operator === 'is' || operator === 'as'
          ? { kind: 'call', of: left, name: operator, args: [right] }
          : { kind: 'binary', operator, left, right };
    }
    this.depth--;
    return left;
  }

  private postfix(): Expression {
    let of = this.term();
    for (;;) {
      if (this.take('.')) of = this.invocation(of);
      else if (this.take('[')) of = { kind: 'index', of, index: this.closedBy(this.binary(0), ']') };
      else return of;
    }
  }

  private term(): Expression {
    if (this.take('(')) return this.closedBy(this.binary(0), ')');
    if (this.take('{')) return this.closedBy({ kind: 'literal', value: undefined }, '}');
    if (this.take('-'))
      return { kind: 'binary', operator: '-', left: { kind: 'literal', value: 0 }, right: this.postfix() };
    if (this.take('%')) return { kind: 'variable', name: `%${this.name()}` };
    const token = this.tokens[this.position] ?? '';
    if (!/^(['@$\d]|true$|false$)/.test(token)) return this.invocation(undefined);
    this.position++;
    if (token.startsWith('@')) return { kind: 'temporal', text: token.replace(/^@T?|T$/g, '') };
    if (token.startsWith('$')) return { kind: 'variable', name: token };
    if (token === "'") throw new Unsupported();
    return {
      kind: 'literal',
      value: token.startsWith("'") ? unquote(token) : /^\d/.test(token) ? Number(token) : token === 'true',
    };
  }

  private name(): string {
    const token = this.tokens[this.position++] ?? '';
    if (/^[`']./.test(token)) return unquote(token);
    if (!/^[A-Za-z_]/.test(token)) throw new Unsupported();
    return token;
  }

  private invocation(of: Expression | undefined): Expression {
    const name = this.name();
    if (!this.take('(')) return { kind: 'member', of, name };
    const args: Expression[] = [];
    if (this.take(')')) return { kind: 'call', of, name, args };
    do args.push(this.binary(0));
    while (this.take(','));
    return this.closedBy({ kind: 'call', of, name, args }, ')');
  }
}

export const parseExpression = (text: string): Expression => new Parser(text).parse();

/** The name that a type specifier such as `FHIR.string` gives, namespace included. */
export function typeSpecifier(expression: Expression | undefined): string {
  if (expression?.kind !== 'member') throw new Unsupported();
  return expression.of ? `${typeSpecifier(expression.of)}.${expression.name}` : expression.name;
}
