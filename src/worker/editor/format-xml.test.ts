import { expect, test } from 'vitest';
import { formatXml } from './format-xml.ts';

const DIV = '<div xmlns="http://www.w3.org/1999/xhtml"><p>a <b>b</b>\n</p><div/><!-- c --></div>';
const FORMATTED = `<?xml version="1.0"?>
<!-- a > b -->
<Patient xmlns='http://hl7.org/fhir'>
  <text>
    ${DIV}
  </text>
  <!-- kept -->
  <name>
    <family value="a &gt; b >  c"/>
  </name>
</Patient>
`;

test('only the blanks between tags change, and none in a narrative', () => {
  expect(formatXml(FORMATTED.replace(/>\n *<(?!\/p>)/g, '><'))).toBe(FORMATTED);
  expect(formatXml(FORMATTED.replace(/>\n *<(?!\/p>)/g, '>\t\n\n <'))).toBe(FORMATTED);
  expect(formatXml(FORMATTED)).toBe(FORMATTED);
});

test('stray text stays as it is', () => {
  expect(formatXml('<a><b> text </b></a>')).toBe('<a>\n  <b> text </b>\n</a>\n');
});

test('malformed XML is not formatted', () => {
  expect(formatXml('<a><b></a>')).toBeUndefined();
});
