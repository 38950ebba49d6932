import { expect, test } from 'vitest';
import { bundledLibrary } from '../../testing/library.ts';
import { convert } from './convert.ts';

const JSON_TEXT = `{
  "resourceType": "Observation",
  "text": {
    "status": "generated",
    "div": "<div xmlns=\\"http://www.w3.org/1999/xhtml\\"><p>a &amp; b</p></div>"
  },
  "contained": [
    {
      "resourceType": "Patient",
      "id": "p",
      "name": [
        {
          "given": [
            null,
            "<\\"Test\\">\\n"
          ],
          "_given": [
            {
              "id": "first"
            },
            null
          ]
        }
      ]
    }
  ],
  "valueQuantity": {
    "value": 1.50
  }
}
`;

test('JSON comes back from XML character for character', () => {
  const xml = convert(JSON_TEXT, 'xml', bundledLibrary);
  expect(xml).toContain('<value value="1.50"/>');
  expect(xml).toContain('<given id="first"/>');
  expect(convert(xml, 'json', bundledLibrary)).toBe(JSON_TEXT);
});

test('XML follows the order of the definition', () => {
  const xml = convert('{"resourceType": "Patient", "gender": "male", "active": true}', 'xml', bundledLibrary);
  expect(xml.indexOf('<active')).toBeLessThan(xml.indexOf('<gender'));
});

test('unknown content stops the conversion instead of being dropped', () => {
  expect(() => convert('{"resourceType": "Patient", "colour": "red"}', 'xml', bundledLibrary)).toThrow(
    /conversion-lossy.*colour/,
  );
});
