import type { Query, Warehouse } from '../database.ts';
import { columnAmong } from '../omop/tables.ts';
import { fail } from '../problem.ts';
import { type Dialect, DIALECTS } from './dialects.ts';
import { portablePattern } from './patterns.ts';
import type { Grouping } from './spec.ts';

/** A SELECT under construction. `columns` maps each output name to its expression. */
export interface Select {
  readonly columns: Record<string, string>;
  readonly from: string;
  readonly joins: string[];
  readonly where: string[];
}

export function select(from: string, columns: Record<string, string>, ...where: string[]): Select {
  return { columns, from, joins: [], where };
}

/** People read the query before they run it on their warehouse. */
const LINE_LENGTH = 80;

export function render({ columns, from, joins, where }: Select): string {
  const outputs = Object.entries(columns).map(([name, expression]) =>
    expression === name || expression.endsWith(`.${name}`) ? expression : `${expression} AS ${name}`,
  );
  const filter = where.length > 0 ? [`WHERE ${where.join('\n  AND ')}`] : [];
  const separator = outputs.join().length > LINE_LENGTH ? ',\n  ' : ', ';
  return [`SELECT ${outputs.join(separator)}`, `FROM ${from}`, ...joins, ...filter].join('\n');
}

/** The same columns, taken from a table alias. */
export function carried(alias: string, names: readonly string[]): Record<string, string> {
  return Object.fromEntries(names.map((name) => [name, `${alias}.${name}`]));
}

export const unionAll = (parts: readonly string[]): string => parts.join('\nUNION ALL\n');

/** Collects the named steps of one query. Every text that comes from a user goes through `value`. */
export class SqlBuilder {
  readonly dialect: Dialect;
  private readonly steps = new Map<string, string>();
  private readonly values: string[] = [];

  constructor(readonly warehouse: Warehouse) {
    this.dialect = DIALECTS[warehouse.dialect];
  }

  /** Defines a step the first time that it is asked for, and gives its name. */
  step(name: string, define: () => string): string {
    if (!this.steps.has(name)) this.steps.set(name, define());
    return name;
  }

  value(text: string): string {
    if (text.includes('\0')) fail('parameter-invalid', { subject: 'NUL', value: JSON.stringify(text) });
    if (this.dialect.literal) return this.dialect.literal(text);
    return `CAST($${this.values.indexOf(text) + 1 || this.values.push(text)} AS TEXT)`;
  }

  among(expression: string, texts: readonly string[]): string {
    return `${expression} IN (${texts.map((text) => this.value(text.normalize('NFC'))).join(', ')})`;
  }

  matches(expression: string, pattern: string): string {
    return this.dialect.matches(expression, this.value(portablePattern(pattern, this.dialect.wordBoundary)));
  }

  text(expression: string): string {
    return `CAST(${expression} AS ${this.dialect.textType})`;
  }

  has(table: string, column: string): boolean {
    return columnAmong(this.warehouse.catalog[table] ?? [], column) !== undefined;
  }

  table(name: string): string {
    const { catalog, schema } = this.warehouse;
    if (!catalog[name]) fail('table-missing', { subject: name });
    return schema ? `${this.dialect.identifier(schema)}.${name}` : name;
  }

  /** Names columns of a table under an alias, and fails on one that the table lacks. */
  columnsOf(table: string, alias: string): (column: string) => string {
    this.table(table);
    return (column) => {
      const found = columnAmong(this.warehouse.catalog[table] ?? [], column);
      if (!found) fail('column-missing', { file: table, subject: column });
      return column.endsWith('_datetime') ? `CAST(${alias}.${found} AS TIMESTAMP)` : `${alias}.${found}`;
    };
  }

  /**
   * Adds a key column to a SELECT: a row comes out once for each label that it matches. Patterns are tried on the
   * distinct values, of which there are few, rather than on every row.
   */
  group(
    target: Select,
    key: string,
    grouping: Grouping | undefined,
    source: () => [value: string, from: string],
  ): void {
    if (!grouping) return;
    const [expression, from] = source();
    const value = `COALESCE(${this.text(expression)}, '')`;
    if (grouping === 'values') {
      target.columns[key] = value;
      return;
    }
    const values = this.step(`${key}_values`, () => `SELECT DISTINCT ${value} AS raw FROM ${from}`);
    const labels = this.step(`${key}_labels`, () =>
      grouping
        .map(
          ({ label, pattern }) =>
            `SELECT raw, ${this.value(label)} AS tag FROM ${values} WHERE ${this.matches('raw', pattern)}`,
        )
        .join('\nUNION\n'),
    );
    target.joins.push(`JOIN ${labels} ON ${labels}.raw = ${value}`);
    target.columns[key] = `${labels}.tag`;
  }

  query(last: string): Query {
    const steps = [...this.steps].map(([name, body]) => `${name} AS (\n  ${body.replaceAll('\n', '\n  ')}\n)`);
    return { text: `WITH ${steps.join(',\n')}\n${last}`, parameters: this.values };
  }
}
