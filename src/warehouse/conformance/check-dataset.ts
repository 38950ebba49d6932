import type { Library } from '../../fhir/packages/library.ts';
import type { Dataset } from '../dataset.ts';
import { dateOf, encounterOf, organizationOf } from '../fhir/resource-facts.ts';
import { stagingWriter } from '../fhir/staging.ts';
import { readTimestamp } from '../files/dates.ts';
import { type CheckOptions, checkResources, type ConformanceReport } from './check.ts';

const REMEMBERED_SHAPES = 50_000;

/**
 * Checks the dataset's resources and stores each verdict for the conformance and fill probes. Resources that fill the
 * same elements share a "shape", which keeps that table small.
 */
export async function checkDataset(
  dataset: Dataset,
  library: Library,
  options: CheckOptions = {},
): Promise<ConformanceReport> {
  const database = await dataset.database();
  dataset.setChecked(false);
  await database.run('DELETE FROM staging.verdict; DELETE FROM staging.shape; DELETE FROM staging.element');
  const [verdictRows, shapeRows, elementRows] = [
    stagingWriter(database, 'verdict'),
    stagingWriter(database, 'shape'),
    stagingWriter(database, 'element'),
  ];
  const [elements, shapes] = [new Map<string, number>(), new Map<string, number>()];
  let item = 0;

  const numberOf = (element: string): number => {
    const known = elements.get(element);
    if (known !== undefined) return known;
    elementRows.add([`${elements.size}`, element]);
    return elements.set(element, elements.size).size - 1;
  };
  const shapeOf = (filled: ReadonlySet<string>): number => {
    const numbers = `/${Array.from(filled, numberOf).join('/')}/`;
    const known = shapes.get(numbers);
    if (known !== undefined) return known;
    shapeRows.add([`${item}`, numbers]);
    if (shapes.size < REMEMBERED_SHAPES) shapes.set(numbers, item);
    return item;
  };

  try {
    const report = await checkResources(dataset.resourceFiles, library, {
      ...options,
      async onVerdict(found, verdict, filled) {
        const place = [encounterOf(found), organizationOf(found), readTimestamp(dateOf(found) ?? '')];
        verdictRows.add([`${++item}`, found.type, ...place, verdict, `${shapeOf(filled)}`]);
        await verdictRows.flushIfFull();
        await shapeRows.flushIfFull();
      },
    });
    dataset.setChecked(true);
    return report;
  } finally {
    for (const rows of [verdictRows, shapeRows, elementRows]) await rows.close();
  }
}
