import { describe, expect, test } from 'vitest';
import { CORE, issuesOf, outline } from '../../../testing/validation.ts';
import { SDC } from './form.ts';

const URL = 'https://calque.test/Questionnaire/form';
const GENDERS = 'http://hl7.org/fhir/ValueSet/administrative-gender';
const CORE_SYSTEMS = 'http://hl7.org/fhir/';
const female = { system: `${CORE_SYSTEMS}administrative-gender`, code: 'female' };

const form = (item, rest = {}) => ({ resourceType: 'Questionnaire', url: URL, status: 'active', item, ...rest });
const response = (item, rest = {}) => ({
  resourceType: 'QuestionnaireResponse',
  questionnaire: URL,
  status: 'completed',
  item: item.length > 0 ? item : undefined,
  ...rest,
});
const question = (linkId, rest = {}) => ({ linkId, type: 'string', ...rest });
const group = (linkId, item, rest = {}) => ({ linkId, type: 'group', item, ...rest });
const answered = (linkId, ...answer) => ({ linkId, answer: answer.length > 0 ? answer : [{ valueString: 'x' }] });
const extended = (name, value) => ({ extension: [{ url: name.includes(':') ? name : CORE + name, ...value }] });
const ucum = (value, code) => ({ valueQuantity: { value, system: 'http://unitsofmeasure.org', code } });
const faults = async (items, given, rest?) =>
  (await outline(response(given, rest), form(items))).map((line) => line.replace(' QuestionnaireResponse', ' '));
const codes = async (items, given, rest?) =>
  (await faults(items, given, rest)).map((line) => line.replace(/ \S*$/, ''));

describe('finding the questionnaire', () => {
  test('one that is not loaded leaves the answers unchecked', async () => {
    expect(await outline(response([answered('a')]))).toEqual([
      'unchecked questionnaire-unavailable QuestionnaireResponse.questionnaire',
    ]);
  });
  test('a contained one', async () => {
    const contained = [form([question('a')], { id: 'form', name: 'Form' })];
    expect(await outline(response([answered('b')], { questionnaire: '#form', contained }))).toEqual([
      'item-unknown QuestionnaireResponse.item[0]',
    ]);
  });
  test('its status, period and type of subject', async () => {
    const past = form([], { status: 'retired', effectivePeriod: { end: '2020' }, subjectType: ['Patient'] });
    const issues = await issuesOf(response([], { authored: '2021-01-01', subject: { reference: 'Group/1' } }), past);
    expect(issues.map(({ severity, code }) => `${severity} ${code}`)).toEqual([
      'warning questionnaire-retired',
      'warning questionnaire-not-in-effect',
      'warning questionnaire-subject-type',
    ]);
  });
});

describe('items', () => {
  const [a, b] = [question('a'), question('b')];
  const required = question('a', { required: true });
  const twice = answered('a', { valueString: 'x' }, { valueString: 'y' });
  const occurs = (name, valueInteger) => ({
    ...required,
    repeats: true,
    ...extended(`questionnaire-${name}`, { valueInteger }),
  });

  test.each([
    ['in order', [a, b], [answered('a'), answered('b')], []],
    ['out of order', [a, b], [answered('b'), answered('a')], ['item-order .item[1]']],
    ['outside its group', [group('g', [a])], [answered('a')], ['item-misplaced .item[0]']],
    [
      'inside a group',
      [a, group('g', [b])],
      [{ linkId: 'g', item: [answered('a')] }],
      ['item-not-nested .item[0].item[0]'],
    ],
    ['required and absent', [required], [], ['item-required ']],
    ['required in an absent group', [group('g', [required])], [], []],
    [
      'required under an answer',
      [question('b', { item: [required] })],
      [answered('b')],
      ['item-required .item[0].answer[0]'],
    ],
    [
      'beside the answer',
      [question('b', { item: [a] })],
      [{ linkId: 'b', item: [answered('a')] }],
      ['item-outside-answer .item[0]'],
    ],
    ['an answered group', [group('g', [a])], [answered('g')], ['item-takes-no-answer .item[0]']],
    ['answered twice', [a], [twice], ['item-not-repeating .item[0]']],
    ['at its maximum', [occurs('maxOccurs', 2)], [twice], []],
    ['above its maximum', [occurs('maxOccurs', 1)], [twice], ['item-too-many .item[0]']],
    ['at its minimum', [occurs('minOccurs', 2)], [twice], []],
    ['below its minimum', [occurs('minOccurs', 3)], [twice], ['item-too-few .item[0]']],
    ['reworded', [question('a', { text: 'Name' })], [{ ...answered('a'), text: 'Nom' }], ['item-text .item[0].text']],
  ])('%s', async (_, items, given, expected) => {
    expect(await faults(items, given)).toEqual(expected);
  });

  test('a misspelt link id is one issue, with its fix', async () => {
    expect(
      await issuesOf(response([answered('wieght')]), form([question('weight', { required: true })])),
    ).toMatchObject([{ code: 'item-unknown', remedy: { value: { linkId: 'weight' } } }]);
  });
  test('an unfinished response may leave out an answer, but not hold a required group that is empty', async () => {
    const items = [required, group('g', [b], { required: true })];
    expect(await faults(items, [{ linkId: 'g' }], { status: 'in-progress' })).toEqual([
      'warning item-required ',
      'item-required .item[0]',
    ]);
  });
});

describe('answers', () => {
  const text = (valueString) => ({ valueString });
  const options = (...answerOption) => ({ answerOption });
  const file = (contentType, data) => ({ valueAttachment: { contentType, data } });
  const mass = extended(`${SDC}maxQuantity`, ucum(1, 'kg'));
  const grams = extended('questionnaire-unitOption', {
    valueCoding: { system: 'http://unitsofmeasure.org', code: 'g' },
  });

  test.each([
    ['integer', {}, { valueInteger: 1 }, { valueDecimal: 1 }, 'answer-type'],
    ['url', {}, { valueUri: 'urn:a' }, text('urn:a'), 'answer-type'],
    [
      'integer',
      extended('minValue', { valueInteger: 2 }),
      { valueInteger: 2 },
      { valueInteger: 1 },
      'value-below-minimum',
    ],
    [
      'date',
      extended('maxValue', { valueDate: '2020-01-01' }),
      { valueDate: '2020-01-01' },
      { valueDate: '2020-01-02' },
      'value-above-maximum',
    ],
    [
      'time',
      extended('maxValue', { valueTime: '12:00:00' }),
      { valueTime: '09:00:00' },
      { valueTime: '12:00:01' },
      'value-above-maximum',
    ],
    [
      'decimal',
      extended('maxDecimalPlaces', { valueInteger: 1 }),
      { valueDecimal: 1.5 },
      { valueDecimal: 1.25 },
      'value-decimal-places',
    ],
    ['string', { maxLength: 2 }, text('éé'), text('abc'), 'value-too-long'],
    ['text', { maxLength: 2 }, text('ab'), text('abc'), 'warning value-too-long'],
    ['text', options(text('yes')), text('yes'), text('no'), 'warning answer-not-an-option'],
    ['choice', { answerValueSet: GENDERS }, { valueCoding: female }, text('female'), 'answer-type'],
    ['quantity', extended('maxValue', { valueDecimal: 1 }), ucum(1, 'g'), ucum(2, 'g'), 'warning value-above-maximum'],
    [
      'quantity',
      extended('questionnaire-unitOption', { valueCoding: { code: 'g', display: 'gram' } }),
      { valueQuantity: { ...ucum(1, 'g').valueQuantity, unit: 'gram' } },
      ucum(1, 'g'),
      'answer-unit-text',
    ],
    ['string', extended('minLength', { valueInteger: 2 }), text('ab'), text('a'), 'value-too-short'],
    ['string', extended('regex', text('\\d{5}')), text('75012'), text('750123'), 'value-format'],
    ['string', {}, text('a b'), text('a\nb'), 'warning answer-line-break'],
    ['string', options(text('yes')), text('yes'), text('no'), 'answer-not-an-option'],
    [
      'choice',
      options({ valueCoding: female }),
      { valueCoding: female },
      { valueCoding: { ...female, code: 'male' } },
      'answer-not-an-option',
    ],
    ['open-choice', options({ valueCoding: female }), text('other'), text('Female'), 'warning answer-could-be-coded'],
    [
      'choice',
      { answerValueSet: GENDERS },
      { valueCoding: female },
      { valueCoding: { ...female, system: `${CORE_SYSTEMS}name-use`, code: 'old' } },
      'binding-required',
    ],
    ['quantity', mass, ucum(1000, 'g'), ucum(1001, 'g'), 'value-above-maximum'],
    ['quantity', mass, ucum(1, 'kg'), ucum(1, 'm'), 'value-not-comparable'],
    ['quantity', mass, ucum(1, 'kg'), { valueQuantity: { value: 1, unit: 'kg' } }, 'answer-unit-uncoded'],
    ['quantity', grams, ucum(1, 'g'), ucum(1, 'kg'), 'answer-unit'],
    [
      'attachment',
      extended('mimeType', { valueCode: 'image/png' }),
      file('image/png', 'AAAA'),
      file('text/plain', 'AAAA'),
      'attachment-type',
    ],
    [
      'attachment',
      extended('maxSize', { valueDecimal: 3 }),
      file('image/png', 'AAAA'),
      file('image/png', 'AAAAAA=='),
      'attachment-too-large',
    ],
    [
      'reference',
      extended('questionnaire-referenceResource', { valueCode: 'Patient' }),
      { valueReference: { reference: 'Patient/1' } },
      { valueReference: { reference: 'Group/1' } },
      'warning reference-target-type',
    ],
  ])('%s %j takes %j and not %j', async (type, rules, good, bad, expected) => {
    const items = [question('a', { type, ...rules })];
    expect(await codes(items, [answered('a', good)])).toEqual([]);
    expect(await codes(items, [answered('a', bad)])).toEqual([expected]);
  });

  test('a code that its system lacks is one issue', async () => {
    const items = [question('a', { type: 'choice', answerValueSet: GENDERS })];
    expect(await codes(items, [answered('a', { valueCoding: { ...female, code: 'f' } })])).toEqual(['code-unknown']);
  });
  test('a coding with only a display is free text', async () => {
    const check = (type) =>
      codes([question('a', { type, answerValueSet: GENDERS })], [answered('a', { valueCoding: { display: 'Other' } })]);
    expect(await check('open-choice')).toEqual([]);
    expect(await check('choice')).toEqual(['binding-code-required']);
  });
  test('an exclusive option stands alone', async () => {
    const none = { valueCoding: female, ...extended('questionnaire-optionExclusive', { valueBoolean: true }) };
    const items = [question('a', { type: 'choice', repeats: true, ...options(none, text('cough')) })];
    expect(await codes(items, [answered('a', { valueCoding: female }, text('cough'))])).toEqual(['answer-exclusive']);
  });
});

describe('conditions', () => {
  const age = question('age', { type: 'integer' });
  const aged = (valueInteger) => answered('age', { valueInteger });
  const rule = (operator, answerInteger) => ({ question: 'age', operator, answerInteger });
  const expression = (text) =>
    extended(`${SDC}enableWhenExpression`, { valueExpression: { language: 'text/fhirpath', expression: text } });

  test.each([
    [{ enableWhen: [rule('=', 18)] }, true],
    [{ enableWhen: [rule('!=', 18)] }, false],
    [{ enableWhen: [rule('>', 18)] }, false],
    [{ enableWhen: [rule('>=', 18)] }, true],
    [{ enableWhen: [{ question: 'age', operator: 'exists', answerBoolean: false }] }, false],
    [{ enableWhen: [rule('<', 10), rule('<=', 18)], enableBehavior: 'any' }, true],
    [{ enableWhen: [rule('<', 10), rule('<=', 18)], enableBehavior: 'all' }, false],
    [expression("%resource.item.where(linkId = 'age').answer.value > 17"), true],
    [expression("%resource.item.where(linkId = 'other').answer.value > 17"), false],
  ])('at 18, %j is %s', async (condition, isEnabled) => {
    const items = [age, question('job', { required: true, ...condition })];
    expect(await codes(items, [aged(18), answered('job')])).toEqual(isEnabled ? [] : ['item-disabled']);
    expect(await codes(items, [aged(18)])).toEqual(isEnabled ? ['item-required'] : []);
  });

  test('a question with no answer does not differ from a value', async () => {
    expect(await codes([age, question('job', { enableWhen: [rule('!=', 18)] })], [answered('job')])).toEqual([
      'item-disabled',
    ]);
  });
  test('each repetition of a group is judged by its own answers', async () => {
    const items = [group('g', [age, question('job', { enableWhen: [rule('>=', 18)] })], { repeats: true })];
    const person = (years) => ({ linkId: 'g', item: [aged(years), answered('job')] });
    expect(await faults(items, [person(40), person(8)])).toEqual(['item-disabled .item[1].item[1]']);
  });
  test('a variable that only a form filler has leaves the condition unchecked', async () => {
    expect(await codes([question('job', expression('%patient.active'))], [answered('job')])).toEqual([
      'unchecked item-condition-unchecked',
    ]);
  });
  test('a broken constraint of an item is a warning', async () => {
    const extension = [
      { url: 'key', valueId: 'age-1' },
      { url: 'severity', valueCode: 'error' },
      { url: 'expression', valueString: 'answer.value < 130' },
    ];
    const items = [{ ...age, ...extended('questionnaire-constraint', { extension }) }];
    expect(await codes(items, [aged(18)])).toEqual([]);
    expect(await codes(items, [aged(200)])).toEqual(['warning invariant']);
  });
});
