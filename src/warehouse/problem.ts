export type ProblemCode =
  // Files
  | 'file-empty'
  | 'file-binary'
  | 'file-unknown'
  | 'gzip-damaged'
  | 'encoding-assumed'
  | 'encoding-ambiguous'
  | 'encoding-broken'
  | 'encoding-unknown'
  | 'text-too-long'
  | 'quote-unbalanced'
  | 'row-width'
  | 'column-missing'
  | 'column-repeated'
  | 'status-missing'
  | 'date-invalid'
  | 'date-ambiguous'
  | 'id-missing'
  | 'id-rounded'
  | 'number-invalid'
  | 'month-repeated'
  | 'json-invalid'
  | 'not-a-resource'
  // Probes and models
  | 'table-missing'
  | 'parameter-unknown'
  | 'parameter-invalid'
  | 'pattern-invalid'
  | 'pattern-unportable'
  | 'group-unavailable'
  | 'level-unavailable'
  | 'window-empty'
  | 'window-too-long'
  | 'nothing-counted'
  | 'nothing-checked'
  | 'element-missing'
  | 'element-unknown'
  | 'profile-unfit'
  | 'database-failed'
  | 'database-unavailable'
  | 'postgres-address'
  | 'cancelled';

/** What is wrong and where, as data: the words are chosen by whoever shows it. */
export interface Problem {
  readonly code: ProblemCode;
  readonly file?: string;
  readonly line?: number;
  /** The column, table or parameter at fault. */
  readonly subject?: string;
  readonly value?: string;
}

export class WarehouseError extends Error {
  constructor(readonly problem: Problem) {
    super(JSON.stringify(problem));
    this.name = 'WarehouseError';
  }
}

export function fail(code: ProblemCode, details: Omit<Problem, 'code'> = {}): never {
  throw new WarehouseError({ code, ...details });
}

const LISTED_LINES = 1000;

/** Counts every unusable line and keeps the place of the first ones. */
export class BadLines {
  count = 0;
  readonly first: Problem[] = [];

  add(problem: Problem): void {
    if (this.count++ < LISTED_LINES) this.first.push({ ...problem, value: problem.value?.slice(0, 200) });
  }
}
