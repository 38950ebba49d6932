import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { bundledLibrary as library } from '../../../testing/library.ts';
import { convert } from '../../elements/convert.ts';
import { settle } from '../../pending.ts';
import { analyse } from '../context.ts';
import { fixAll } from '../fixes/fix-all.ts';
import { quickFixes } from '../fixes/quick-fixes.ts';
import { completionsAt } from './complete.ts';
import { hoverAt, profileRowAt } from './hover.ts';

const json = readFileSync('profiles/hl7.fhir.fr.preadmission-0.1.0/example/Coverage-amc.json', 'utf8');
const context = { library };

it.each([
  ['JSON', json],
  ['XML', convert(json, 'xml', library)],
])('half-typed %s gets changes that an editor can apply, and never an exception', async (_, whole) => {
  const gap = fc.oneof(fc.nat(12), fc.nat(300), fc.constant(whole.length));
  let offered = 0;
  await fc.assert(
    fc.asyncProperty(fc.nat(whole.length), gap, (offset, length) =>
      settle(() => {
        const text = whole.slice(0, offset) + whole.slice(offset + length);
        const { items } = completionsAt(text, offset, context);
        offered += Number(items.length > 0);
        for (const { range, extraChanges } of items.slice(0, 5)) {
          expect(range.start <= offset && offset <= range.end).toBe(true);
          expect(text.slice(range.start, range.end)).not.toContain('\n');
          expect(extraChanges.filter(({ start, end }) => start < range.end && end > range.start)).toEqual([]);
        }
        hoverAt(text, offset, context);
        profileRowAt(text, offset, context);
        const fixes = analyse(text, context).issues.flatMap((issue) => quickFixes(text, issue, context));
        expect(fixes.filter(({ change }) => change.start > change.end || change.end > text.length)).toEqual([]);
        fixAll(text, context);
      }),
    ),
    { seed: 5, numRuns: 150 },
  );
  expect(offered).toBeGreaterThan(20);
});
