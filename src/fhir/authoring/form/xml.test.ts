import { expect, it } from 'vitest';
import { TestForm } from '../../../testing/form.ts';

const patient = (body: string): string => `<Patient xmlns="http://hl7.org/fhir">\n${body}\n</Patient>\n`;

it('changes only the value, and lays a new element out as its neighbours are', () => {
  const form = new TestForm('Patient', patient("\t<!-- a -->\n\t<active  value='true' />"));
  form.set('/active#0', 'false');
  form.set('/name#0/family#0', 'D<&"');
  expect(form.text).toBe(
    patient('\t<!-- a -->\n\t<active  value="false" />\n\t<name>\n\t\t<family value="D&lt;&amp;&quot;"/>\n\t</name>'),
  );
});

it('moves an item with what it holds', () => {
  const [first, second] = ['  <name><!-- a --><text value="A"/></name>', '  <name><text value="B"/><x/></name>'];
  const form = new TestForm('Patient', patient(`${first}\n${second}`));
  form.do({ kind: 'move', key: '/name#0', by: 1 });
  expect(form.text).toBe(patient(`${second}\n${first}`));
});

it('trades a value for the reason of its absence, and back', () => {
  const start = patient('  <birthDate value="1980"/>');
  const form = new TestForm('Patient', start);
  form.do({ kind: 'absent', key: '/birthDate#0', isAbsent: true });
  expect(form.text).toMatch(/<birthDate>\s+<extension url="[^"]+absent-reason">\s+<valueCode value="unknown"\/>/);
  form.do({ kind: 'absent', key: '/birthDate#0', isAbsent: false });
  form.set('/birthDate#0', '1980');
  expect(form.text).toBe(start);
});

it('writes with the prefix of the document', () => {
  const form = new TestForm('Patient', '<f:Patient xmlns:f="http://hl7.org/fhir"/>');
  form.set('/active#0', 'true');
  expect(form.text).toBe('<f:Patient xmlns:f="http://hl7.org/fhir"><f:active value="true"/></f:Patient>');
});

it('stays well formed while a narrative is half typed', () => {
  const form = new TestForm('Patient', patient('  <active value="true"/>'));
  const whole = '<div xmlns="http://www.w3.org/1999/xhtml"><b>A</b></div>';
  form.set('/text#0/div#0', '<div><b>A');
  expect(form.text).toContain('&lt;div>&lt;b>A</div>');
  form.set('/text#0/div#0', whole);
  expect(form.item('/text#0/div#0').node?.value).toBe(whole);
});

it('gives a type to a resource whose own is unknown, and applies a fix', () => {
  const form = new TestForm('Patient', patient('  <actve value="true"/>').replaceAll('Patient', 'Patiant'));
  form.do({ kind: 'type', key: '', type: 'Patient' });
  form.do({ kind: 'fix', issue: form.root.issues[0]!.id, index: 0 });
  expect(form.text).toBe(patient('  <active value="true"/>'));
});
