import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { libraryWith } from '../../testing/library.ts';
import { LIMITS } from '../limits.ts';
import { terminologyOf } from './terminology.ts';

const system = 'urn:animals';
const unclosed = [{ url: 'http://hl7.org/fhir/StructureDefinition/valueset-unclosed', valueBoolean: true }];
const legs = (valueInteger) => ({ code: 'legs', valueInteger });
const animals = {
  resourceType: 'CodeSystem',
  url: system,
  version: '2',
  language: 'en',
  content: 'complete',
  caseSensitive: true,
  property: [
    { code: 'legs', type: 'integer' },
    { code: 'home', type: 'Coding' },
    { code: 'under', type: 'code', uri: 'http://hl7.org/fhir/concept-properties#parent' },
  ],
  concept: [
    {
      code: 'mammal',
      property: [{ code: 'notSelectable', valueBoolean: true }],
      concept: [
        { code: 'dog', display: 'Dog', property: [legs(4)], concept: [{ code: 'pug' }] },
        { code: 'elephant', display: 'Elephant', designation: [{ language: 'fr', value: 'Éléphant d’Afrique' }] },
      ],
    },
    {
      code: 'whale',
      property: [
        { code: 'under', valueCode: 'mammal' },
        { code: 'home', valueCoding: { system: 'urn:h', code: 'sea' } },
      ],
    },
    { code: 'bird', property: [legs(2), { code: 'child', valueCode: 'dodo' }] },
    { code: 'dodo', property: [{ code: 'status', valueCode: 'retired' }] },
  ],
};
const ALL = ['mammal', 'dog', 'pug', 'elephant', 'whale', 'bird', 'dodo'];

const valueSet = (url, compose, rest = {}) => ({ resourceType: 'ValueSet', url, compose, ...rest });
const listed = (...codes) => ({ system, concept: codes.map((code) => ({ code })) });
const filtered = (property, op, value) => ({ system, filter: [{ property, op, value }] });
const withResources = (...resources) => terminologyOf(libraryWith(...resources));
const outcomeOf = (terminology, code, url = 'urn:vs') => terminology.contains(url, { system, code }).outcome;

function members(compose, ...others) {
  const terminology = withResources(animals, valueSet('urn:vs', compose), ...others);
  const { codes, isComplete } = terminology.expand('urn:vs', { includeUnselectable: true });
  const tested = ALL.filter((code) => outcomeOf(terminology, code) === 'in');
  expect([isComplete, codes.map(({ code }) => code).sort()]).toEqual([true, tested.toSorted()]);
  return tested.join(' ');
}

test.each([
  ['concept', 'is-a', 'mammal', 'mammal dog pug elephant whale'],
  ['concept', 'descendent-of', 'bird', 'dodo'],
  ['concept', 'is-not-a', 'mammal', 'bird dodo'],
  ['concept', 'generalizes', 'pug', 'mammal dog pug'],
  ['concept', 'child-of', 'mammal', 'dog elephant whale'],
  ['concept', 'descendent-leaf', 'mammal', 'pug elephant whale'],
  ['concept', 'in', 'dog, bird', 'dog bird'],
  ['code', 'regex', 'do.', 'dog'],
  ['parent', '=', 'dog', 'pug'],
  ['legs', '=', '4', 'dog'],
  ['legs', '=', 'lt4', 'bird'],
  ['legs', 'exists', 'true', 'dog bird'],
  ['legs', 'not-in', '2,4', 'mammal pug elephant whale dodo'],
  ['home', '=', 'urn:h#sea', 'whale'],
  ['inactive', '=', 'true', 'dodo'],
])('the filter %s %s %s selects %s', (property, op, value, expected) => {
  expect(members({ include: [filtered(property, op, value)] })).toBe(expected);
});

describe('composition', () => {
  const pets = valueSet('urn:pets', { include: [listed('dog', 'bird')] });

  test('includes add up, and excludes take away', () => {
    const include = [filtered('concept', 'is-a', 'dog'), { valueSet: ['urn:pets'] }];
    expect(members({ include, exclude: [listed('dog')] }, pets)).toBe('pug bird');
  });

  test('the parts of one include must all hold', () => {
    expect(members({ include: [{ ...filtered('concept', 'is-a', 'mammal'), valueSet: ['urn:pets'] }] }, pets)).toBe(
      'dog',
    );
  });

  test('inactive codes can be left out', () => {
    expect(members({ inactive: false, include: [listed('bird', 'dodo')] })).toBe('bird');
  });

  test('expansion and membership agree on any composition', () => {
    const part = fc.oneof(
      fc.subarray(ALL, { minLength: 1 }).map((codes) => listed(...codes)),
      fc
        .tuple(fc.constantFrom('is-a', 'is-not-a', 'generalizes'), fc.constantFrom(...ALL))
        .map(([op, code]) => filtered('concept', op, code)),
      fc.constant({ valueSet: ['urn:pets'] }),
    );
    const compose = fc.record({
      include: fc.array(part, { minLength: 1, maxLength: 3 }),
      exclude: fc.array(part, { maxLength: 2 }),
    });
    fc.assert(
      fc.property(compose, (definition) => void members(definition, pets)),
      { seed: 4 },
    );
  });

  test('a bare code takes its system from the value set', () => {
    expect(withResources(animals, pets).contains('urn:pets', { code: 'dog' }).concept.system).toBe(system);
  });

  test('contained value sets and code systems are found in their container', () => {
    const container = { contained: [animals, valueSet(undefined, { include: [{ system }] }, { id: 'own' })] };
    expect(withResources().contains('#own', { system, code: 'dog' }, undefined, container).outcome).toBe('in');
  });

  test('an include keeps to its version', () => {
    const old = { ...animals, version: '1', concept: [{ code: 'mammoth' }] };
    const terminology = withResources(animals, old, valueSet('urn:vs', { include: [{ system, version: '1' }] }));
    expect(['mammoth', 'dog'].map((code) => outcomeOf(terminology, code))).toEqual(['in', 'out']);
    expect(terminology.contains('urn:vs', { system, code: 'mammoth', version: '2' }).outcome).toBe('out');
  });
});

describe('what is not loaded is unknown, never out', () => {
  const all = { include: [{ system }] };
  const expansion = { contains: [{ system, code: 'dog' }] };

  test.each([
    ['value-set-unavailable', []],
    ['code-system-unavailable', [valueSet('urn:vs', all)]],
    ['code-system-unavailable', [valueSet('urn:vs', all), { ...animals, content: 'not-present', concept: undefined }]],
    ['code-system-unavailable', [valueSet('urn:vs', { include: [{ system, version: '3' }] }), animals]],
    ['code-system-partial', [valueSet('urn:vs', all), { ...animals, content: 'fragment' }]],
    ['code-system-partial', [valueSet('urn:vs', all), { ...animals, content: 'example' }]],
    ['value-set-partial', [valueSet('urn:vs', all, { extension: unclosed }), animals]],
    ['value-set-partial', [valueSet('urn:vs', undefined, { expansion: { ...expansion, extension: unclosed } })]],
    ['value-set-partial', [valueSet('urn:vs', undefined, { expansion: { ...expansion, total: 2 } })]],
    [
      'value-set-circular',
      [
        valueSet('urn:vs', { include: [{ valueSet: ['urn:b'] }] }),
        valueSet('urn:b', { include: [{ valueSet: ['urn:vs'] }] }),
      ],
    ],
  ])('%s', (code, resources) => {
    const terminology = withResources(...resources);
    expect(terminology.contains('urn:vs', { system, code: 'cat' })).toMatchObject({
      outcome: 'unknown',
      missing: { code },
    });
    expect(terminology.expand('urn:vs')).toMatchObject({ isComplete: false, missing: [{ code }] });
  });

  test('a filter that only a server understands', () => {
    const terminology = withResources(animals, valueSet('urn:vs', { include: [filtered('colour', '=', 'grey')] }));
    expect(['dog', 'cat'].map((code) => outcomeOf(terminology, code))).toEqual(['unknown', 'out']);
  });

  test('but a list of codes, a whole expansion and another system are enough to tell', () => {
    expect(outcomeOf(withResources(valueSet('urn:vs', { include: [listed('dog')] })), 'cat')).toBe('out');
    expect(outcomeOf(withResources(valueSet('urn:vs', all, { expansion })), 'cat')).toBe('out');
    expect(outcomeOf(withResources(valueSet('urn:vs', { include: [{ system: 'urn:other' }] })), 'cat')).toBe('out');
  });

  test.each([
    [LIMITS.nesting, 'out'],
    [LIMITS.nesting + 1, 'unknown'],
  ])('a chain of %i value sets, each imported twice', (length, outcome) => {
    const chain = Array.from({ length }, (_, at) => {
      const next = { valueSet: [`urn:vs${at + 1}`] };
      return valueSet(`urn:vs${at}`, { include: at + 1 < length ? [next, next] : [listed('dog')] });
    });
    expect(outcomeOf(withResources(...chain), 'cat', 'urn:vs0')).toBe(outcome);
  });
});

describe('lookup', () => {
  test.each([
    [true, 'out'],
    [false, 'in'],
    [undefined, 'in'],
  ])('with caseSensitive %s, another case is %s', (caseSensitive, outcome) => {
    const terminology = withResources({ ...animals, caseSensitive }, valueSet('urn:vs', { include: [listed('dog')] }));
    expect([terminology.lookup(system, 'DOG').outcome, outcomeOf(terminology, 'DOG')]).toEqual([outcome, outcome]);
  });

  test('a supplement adds names, not codes', () => {
    const concept = [{ code: 'dog', display: 'Chien' }, { code: 'cat' }];
    const supplement = { resourceType: 'CodeSystem', url: 'urn:fr', language: 'fr', supplements: system, concept };
    const terminology = withResources(animals, supplement);
    expect(terminology.lookup(system, 'dog').concept.designations).toContainEqual({ language: 'fr', value: 'Chien' });
    expect(terminology.lookup(system, 'cat').outcome).toBe('out');
  });

  test('a national identifier type is NN and a country', () => {
    expect(withResources().lookup('http://terminology.hl7.org/CodeSystem/v2-0203', 'NNFRA').outcome).toBe('in');
  });
});

describe('expand', () => {
  const terminology = withResources(animals, valueSet('urn:vs', { include: [{ system }] }));
  const codes = (options) => terminology.expand('urn:vs', options).codes.map(({ code }) => code);

  test('offers neither abstract nor inactive codes, a page at a time', () => {
    expect(codes({ offset: 1, count: 2 })).toEqual(['pug', 'elephant']);
    expect(terminology.expand('urn:vs', { count: 1 }).total).toBe(5);
  });

  test('searches every name, blind to accents and case, and answers in the language asked for', () => {
    const [found] = terminology.expand('urn:vs', { filter: "d'afrique ELEPH", language: 'fr-CA' }).codes;
    expect(found.display).toBe('Éléphant d’Afrique');
  });

  test('puts what starts with the search first', () => {
    expect(codes({ filter: 'p' })).toEqual(['pug', 'elephant']);
  });
});
