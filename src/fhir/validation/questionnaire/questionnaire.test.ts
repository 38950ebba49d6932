import { describe, expect, test } from 'vitest';
import { CORE, issuesOf, outline } from '../../../testing/validation.ts';

const form = (item, rest = {}) => ({ resourceType: 'Questionnaire', name: 'Form', status: 'active', item, ...rest });
const question = (linkId, rest = {}) => ({ linkId, type: 'string', ...rest });
const when = (linkId, answer: object = { answerString: 'x' }) => ({
  enableWhen: [{ question: linkId, operator: '=', ...answer }],
});
const RULE = 'enableWhen[0]';

test.each([
  ['a condition on an earlier question', [question('a'), question('b', when('a'))], []],
  ['on no question', [question('a', when('z'))], [`enable-when-unknown Questionnaire.item[0].${RULE}`]],
  ['on itself', [question('a', when('a'))], [`enable-when-inside Questionnaire.item[0].${RULE}`]],
  [
    'on its child',
    [question('a', { ...when('b'), item: [question('b')] })],
    [`enable-when-inside Questionnaire.item[0].${RULE}`],
  ],
  [
    'on a later question',
    [question('a', when('b')), question('b')],
    [`warning enable-when-later Questionnaire.item[0].${RULE}`],
  ],
  [
    'on an answer of another type',
    [question('a'), question('b', when('a', { answerBoolean: true }))],
    [`warning item-value-type Questionnaire.item[1].${RULE}.answer.ofType(boolean)`],
  ],
  [
    'limits that cross',
    [question('a', { maxLength: 2, extension: [{ url: `${CORE}minLength`, valueInteger: 3 }] })],
    ['warning item-limits-crossed Questionnaire.item[0].extension[0].value.ofType(integer)'],
  ],
])('%s', async (_, items, expected) => {
  expect(await outline(form(items))).toEqual(expected);
});

describe('derivation', () => {
  const url = 'https://calque.test/Questionnaire/base';
  const strict = { required: true, maxLength: 5, answerOption: [{ valueString: 'x' }] };
  const derived = async (code, items) => {
    const valueCoding = { system: 'http://hl7.org/fhir/questionnaire-derivationType', code };
    const extension = [{ url: `${CORE}questionnaire-derivationType`, valueCoding }];
    const instance = form(items, { derivedFrom: [url], _derivedFrom: [{ extension }] });
    const issues = await issuesOf(instance, form([question('a', strict)], { url }));
    return issues.map((issue) => issue.params.property ?? issue.code);
  };

  test('only an extension adds items', async () => {
    const items = [question('a', strict), question('b')];
    expect(await derived('extends', items)).toEqual([]);
    expect(await derived('compliesWith', items)).toEqual(['item-not-in-base']);
  });
  test.each([
    [{ type: 'text' }],
    [{ repeats: true }],
    [{ required: false }],
    [{ maxLength: 6 }],
    [{ answerOption: [{ valueString: 'y' }] }],
  ])('%j loosens the base', async (change) => {
    expect(await derived('extends', [question('a', { ...strict, ...change })])).toContain(Object.keys(change)[0]);
  });
});
