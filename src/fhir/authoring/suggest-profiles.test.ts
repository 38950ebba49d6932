import { describe, expect, it } from 'vitest';
import { bundledLibrary as library } from '../../testing/library.ts';
import { structuresOf } from '../elements/structure.ts';
import { settle } from '../pending.ts';
import { editJson } from './edits/edit-json.ts';
import { generateExample } from './example/generate.ts';
import { suggestProfiles } from './suggest-profiles.ts';

const suggested = async (text: string) =>
  (await settle(() => suggestProfiles(text, library))).map(({ url }) => url.replace(/.*\//, ''));

describe('suggestProfiles', () => {
  it.each(['EDSClaimRSS', 'heartrate', 'ror-task', 'fr-drug-characteristic'])(
    'puts %s first for one of its instances',
    async (id) => {
      const { text } = await settle(() => generateExample(structuresOf(library).find(id)));
      expect((await suggested(editJson(text, [{ kind: 'remove', pointer: ['meta'] }])))[0]).toBe(id);
    },
  );

  it('recognises a data type from its properties', async () => {
    expect((await suggested('{"numerator": {"value": 1}, "denominator": {"value": 2}}')).sort()).toEqual([
      'FrRatioUcum',
      'Ratio-uv-ips',
    ]);
  });

  it.each(['', '[]', '{}', '{"resourceType": "Nothing"}'])('suggests nothing for %j', async (text) => {
    expect(await suggested(text)).toEqual([]);
  });
});
