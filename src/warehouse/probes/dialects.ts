import type { Warehouse } from '../database.ts';

/** All that differs between the databases. The probes themselves are written once. */
export interface Dialect {
  readonly textType: string;
  readonly wordBoundary: string;
  /** Present where values cannot travel beside the query as parameters. */
  readonly literal?: (value: string) => string;
  identifier(name: string): string;
  /** Whether the pattern is found in the value, ignoring case. */
  matches(value: string, pattern: string): string;
  secondsBetween(start: string, end: string): string;
}

const doubleQuoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;
const epochSeconds = (start: string, end: string): string => `EXTRACT(EPOCH FROM ${end} - ${start})`;

/** Besides quotes, Spark's shells act on `;` and `${…}` even inside a string. */
function sparkLiteral(value: string): string {
  const escaped = value.replace(/[\\';$\p{Cc}]/gu, (character) =>
    character === '\\' ? '\\\\' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return `'${escaped}'`;
}

export const DIALECTS: Readonly<Record<Warehouse['dialect'], Dialect>> = {
  duckdb: {
    textType: 'TEXT',
    wordBoundary: '\\b',
    identifier: doubleQuoted,
    matches: (value, pattern) => `regexp_matches(${value}, ${pattern}, 'i')`,
    secondsBetween: epochSeconds,
  },
  postgresql: {
    textType: 'TEXT',
    wordBoundary: '\\y',
    identifier: doubleQuoted,
    matches: (value, pattern) => `${value} ~* ${pattern}`,
    secondsBetween: epochSeconds,
  },
  spark: {
    textType: 'STRING',
    wordBoundary: '\\b',
    literal: sparkLiteral,
    identifier: (name) => `\`${name.replaceAll('`', '``')}\``,
    matches: (value, pattern) => `${value} RLIKE CONCAT('(?i)', ${pattern})`,
    secondsBetween: (start, end) => `(unix_timestamp(${end}) - unix_timestamp(${start}))`,
  },
};
