import { expect, it } from 'vitest';
import { fillRequired, TestForm } from '../../../testing/form.ts';
import { bundledLibrary } from '../../../testing/library.ts';
import { listedStructures } from '../listed-structures.ts';

const guides = listedStructures(bundledLibrary).filter(({ info }) => info.origin !== 'standard');

it.each(guides.map(({ artefact }) => artefact.url))(
  'filling what the form asks for gives %s all it requires',
  (url) => {
    const form = new TestForm(url);
    fillRequired(form);
    expect(form.errors.filter((error) => /^(element|slice|fixed|pattern)-/.test(error))).toEqual([]);
  },
);

it('asks for what the entries of a blank document lack, before they are in their slices', () => {
  const form = new TestForm('Bundle-uv-ips');
  const name = '/entry:patient#0/resource#0/name';
  expect(form.field(name)?.issues.map(({ code }) => code)).toEqual(['element-required']);
  fillRequired(form);
  expect(form.errors.filter((error) => error.startsWith('element-required Bundle.entry'))).toEqual([]);
  expect(form.item('/entry:patient#0').node?.child('resource')?.child('name')).toBeDefined();
});
