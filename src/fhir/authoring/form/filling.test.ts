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
