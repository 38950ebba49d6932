import type { Warehouse } from '../database.ts';
import { fullCatalog, TABLE_NAMES } from '../omop/tables.ts';
import { probeQuery } from './probe-query.ts';
import type { ProbeSpec } from './spec.ts';

/** Spark cannot be asked for its tables, so AP-HP's are assumed; its `note_ref` only if a unit level is asked for. */
export function sparkWarehouse(schema?: string, levels: ProbeSpec['levels'] = []): Warehouse {
  const withUnits = levels.some((level) => level !== 'Hospital');
  return {
    dialect: 'spark',
    schema,
    catalog: fullCatalog(TABLE_NAMES.filter((table) => withUnits || table !== 'note_ref')),
  };
}

export function sparkSql(spec: ProbeSpec, schema?: string): string {
  return `${probeQuery(spec, sparkWarehouse(schema, spec.levels)).text}\n`;
}
