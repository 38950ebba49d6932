import { expect, it } from 'vitest';
import { blobFile } from '../files/data-file.ts';
import { readResources } from './read-resources.ts';

async function read(name, ...parts) {
  const [found, bad] = [[], []];
  for await (const batch of readResources(blobFile(name, new Blob(parts)), (problem) =>
    bad.push(`${problem.line} ${problem.code}`),
  ))
    found.push(...batch);
  return { found: found.map(({ line, text }) => [line, text]), bad };
}

const PATIENT = '{"resourceType":"Patient"}';

it('counts and locates each bad line, and goes on', async () => {
  const { found, bad } = await read(
    'a.ndjson',
    `{"resourceType":\r\n${PATIENT}\r\n\r\n42\n{"id":"`,
    new Uint8Array([0xe9]),
    `"}\n{}\n\ufeff${PATIENT}`,
  );
  expect(found).toEqual([
    [2, PATIENT],
    [7, PATIENT],
  ]);
  expect(bad).toEqual(['1 json-invalid', '4 not-a-resource', '5 encoding-broken', '6 not-a-resource']);
});

it("gives a Bundle's resources as they are written, with their lines", async () => {
  const observation = '{"resourceType":"Observation","note":"\\"}] \\\\","valueQuantity":{"value":1.50}}';
  const bundle = `{\n"resourceType":"Bundle","meta":{"resource":{}},\n"entry":[\n{"resource":${observation}},\n{"request":{}},\n{"search":{},"resource":\n${PATIENT}}]}`;
  expect(await read('b.json', bundle)).toEqual({
    found: [
      [4, observation],
      [7, PATIENT],
    ],
    bad: ['5 not-a-resource'],
  });
});

it('opens Bundles on NDJSON lines, Bundles in Bundles, and arrays', async () => {
  const bundle = (inner) => `{"resourceType":"Bundle","entry":[{"resource":${inner}}]}`;
  expect((await read('c.json', `${bundle(PATIENT)}\n${bundle(bundle(PATIENT))}\n`)).found).toEqual([
    [1, PATIENT],
    [2, PATIENT],
  ]);
  expect((await read('d.json', `[\n${PATIENT},\n${PATIENT}\n]`)).found).toEqual([
    [2, PATIENT],
    [3, PATIENT],
  ]);
});

it('locates the fault in a broken document', async () => {
  expect(await read('e.json', '{\n"resourceType":"Bundle"\n"entry":[]\n}')).toEqual({
    found: [],
    bad: ['3 json-invalid'],
  });
});
