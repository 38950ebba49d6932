import type { Catalog, Warehouse } from './database.ts';
import { createTableSql, type DuckDb } from './duckdb.ts';
import { placeSites } from './fhir/hierarchy.ts';
import { stageResources, STAGING } from './fhir/staging.ts';
import { CREATE_VIEWS, fhirCatalog } from './fhir/views.ts';
import type { DataFile } from './files/data-file.ts';
import { identify } from './identify.ts';
import { loadTable, type ReadOptions } from './omop/load-table.ts';
import { columnTypes, TABLE_NAMES, type TableName } from './omop/tables.ts';
import { runProbe } from './probes/run-probe.ts';
import { isQualityProbe, type ProbeName, type ProbeSpec } from './probes/spec.ts';
import { BadLines, fail, type Problem } from './problem.ts';
import type { Predictor } from './results/predictor.ts';
import type { SavedResult } from './results/read-results.ts';

export type FileContent =
  | { readonly kind: 'table'; readonly table: TableName; readonly rows: number; readonly columns: readonly string[] }
  | { readonly kind: 'resources'; readonly types: Readonly<Record<string, number>> }
  | { readonly kind: 'saved'; readonly result: SavedResult };

export interface FileReport {
  readonly number: number;
  readonly name: string;
  readonly content: FileContent;
  readonly badLines: Pick<BadLines, 'count' | 'first'>;
  /** What was assumed in order to read the file. */
  readonly notices: readonly Problem[];
}

const STORED_TABLES = [
  ...TABLE_NAMES.map((name) => `omop.${name}`),
  ...Object.keys(STAGING).map((name) => `staging.${name}`),
];

const CREATE_ALL = [
  'CREATE SCHEMA omop; CREATE SCHEMA staging; CREATE SCHEMA fhir',
  ...TABLE_NAMES.map((table) => createTableSql(`omop.${table}`, columnTypes(table))),
  ...Object.entries(STAGING).map(([table, types]) => createTableSql(`staging.${table}`, types)),
  ...CREATE_VIEWS,
].join(';');

async function prepared(database: DuckDb): Promise<DuckDb> {
  await database.run(CREATE_ALL);
  return database;
}

/** A user's files in an embedded database: OMOP tables on one side, FHIR resources on the other. */
export class Dataset {
  private readonly entries = new Map<number, { file: DataFile; report: FileReport }>();
  private opening: Promise<DuckDb> | undefined;
  private nextNumber = 1;
  private sitesArePlaced = false;
  private hasVerdicts = false;

  /** The database is opened when a file first needs it. */
  constructor(private readonly open: () => Promise<DuckDb>) {}

  database(): Promise<DuckDb> {
    this.opening ??= this.open().then(prepared);
    this.opening.catch(() => (this.opening = undefined));
    return this.opening;
  }

  get files(): FileReport[] {
    return [...this.entries.values()].map(({ report }) => report);
  }

  get resourceFiles(): DataFile[] {
    return [...this.entries.values()].flatMap(({ file, report }) =>
      report.content.kind === 'resources' ? [file] : [],
    );
  }

  /** Reads a file of any known kind. If it fails or is cancelled, nothing of it stays. */
  async add(file: DataFile, given: ReadOptions = {}): Promise<FileReport> {
    const number = this.nextNumber++;
    const badLines = new BadLines();
    const notices: Problem[] = [];
    const options = { ...given, onNotice: (notice: Problem) => notices.push(notice) };
    const source = await identify(file, options);
    let content: FileContent;
    try {
      if (source.kind === 'saved') content = { kind: 'saved', result: await source.read() };
      else if (source.kind === 'table') {
        content = {
          kind: 'table',
          table: source.table,
          ...(await loadTable(this.database(), source, number, badLines, options)),
        };
      } else {
        content = {
          kind: 'resources',
          types: await stageResources(this.database(), file, number, badLines, options),
        };
        this.setChecked(false);
      }
    } catch (error) {
      await this.erase(number);
      throw error;
    }
    const report = { number, name: file.name, content, badLines: { ...badLines }, notices };
    if (content.kind !== 'saved') this.entries.set(number, { file, report });
    return report;
  }

  async remove(number: number): Promise<void> {
    if (this.entries.get(number)?.report.content.kind === 'resources') this.setChecked(false);
    if (this.entries.delete(number)) await this.erase(number);
  }

  /** Says whether the stored verdicts are those of a whole check of the present files. */
  setChecked(isChecked: boolean): void {
    this.hasVerdicts = isChecked;
    this.sitesArePlaced = false;
  }

  /** OMOP tables when there are visits among them, otherwise the FHIR resources. */
  async warehouse(probe: ProbeName): Promise<Warehouse> {
    const contents = this.files.map(({ content }) => content);
    const types = new Set(
      contents.flatMap((content) => (content.kind === 'resources' ? Object.keys(content.types) : [])),
    );
    const omop: Record<string, Catalog[string]> = {};
    for (const content of contents) {
      if (content.kind === 'table') omop[content.table] = [...(omop[content.table] ?? []), ...content.columns];
    }
    if (types.size === 0 || (omop.visit_occurrence && !isQualityProbe(probe))) {
      return { dialect: 'duckdb', schema: 'omop', catalog: omop };
    }
    return { dialect: 'duckdb', schema: 'fhir', catalog: await fhirCatalog(await this.database(), types) };
  }

  async probe(spec: ProbeSpec): Promise<Predictor> {
    if (isQualityProbe(spec.probe) && !this.hasVerdicts) fail('nothing-checked');
    return runProbe(spec, await this.placed(spec.probe), await this.database());
  }

  /** The care sites that a probe's filters can name. */
  async sites(probe: ProbeName): Promise<{ id: string; name: string }[]> {
    const { schema, catalog } = await this.placed(probe);
    if (!catalog.care_site) return [];
    const text = `SELECT care_site_id, MIN(care_site_short_name) FROM ${schema}.care_site GROUP BY 1 ORDER BY 2, 1`;
    const { rows } = await (await this.database()).query({ text });
    return rows.map(([id = '', name = '']) => ({ id, name }));
  }

  private async placed(probe: ProbeName): Promise<Warehouse> {
    const warehouse = await this.warehouse(probe);
    if (warehouse.schema === 'fhir' && !this.sitesArePlaced) {
      await placeSites(await this.database());
      this.sitesArePlaced = true;
    }
    return warehouse;
  }

  private async erase(number: number): Promise<void> {
    const database = await this.opening;
    await database?.run(STORED_TABLES.map((table) => `DELETE FROM ${table} WHERE file_number = ${number}`).join(';'));
  }
}
