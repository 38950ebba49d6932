import { expect, test } from 'vitest';
import { CORE, issuesOf, outline, profile } from '../../../testing/validation.ts';

const wrapped = (content) => `<div xmlns="http://www.w3.org/1999/xhtml">${content}</div>`;
const codes = async (div, ...definitions) =>
  (await issuesOf({ resourceType: 'Patient', id: 'p', text: { status: 'generated', div } }, ...definitions)).map(
    ({ code }) => code,
  );

test.each([
  '<p class="a">x &amp; &#233;<br/></p><!-- a & b -->',
  '<a name="top"/><a href="#top">x</a><a href="#p">y</a><a href="https://calque.test/?a=1&amp;b=2">z</a>',
  '<img src="data:image/png;base64,YWJj" alt=""/>',
  '<a id="a" name="a">x</a><span idref="a">y</span>',
  '<img src="data:image/svg+xml,%3Csvg%2F%3E"/><a href="data:,x">x</a>',
  '<table><colgroup><col/></colgroup><tbody> <tr><td><ul><li><p><b><i>x</i></b></p></li></ul></td></tr></tbody></table>',
])('accepts %s', async (content) => {
  expect(await codes(wrapped(content))).toEqual([]);
});

test.each([
  ['<p>x', 'narrative-malformed'],
  ['a < b', 'narrative-malformed'],
  ['a&nbsp;b', 'xml-entity'],
  ['<p> </p>', 'narrative-empty'],
  ['x<script>a()</script>', 'narrative-element'],
  ['<p onclick="a()">x</p>', 'narrative-attribute'],
  ['<p><ul><li>x</li></ul></p>', 'narrative-block-in-paragraph'],
  ['<li>x</li>', 'narrative-misplaced'],
  ['<table><td>x</td></table>', 'narrative-misplaced'],
  ['<h1><span><div>x</div></span></h1>', 'narrative-misplaced'],
  ['<a><b><a>x</a></b></a>', 'narrative-misplaced'],
  ['<ul>x<li>y</li></ul>', 'narrative-text-misplaced'],
  ['x<?a b?>', 'xml-instruction'],
  ['<p id="a" id="b">x</p>', 'narrative-malformed'],
  ['<img src="#"/>', 'narrative-link-unresolved'],
  ['<p id="a"/><p id="a"><img src="#a"/></p>', 'narrative-link-ambiguous'],
  ['<a href="&#106;avascript:a()">x</a>', 'narrative-link-active'],
  ['<a href="a&quot;b">x</a>', 'narrative-link-malformed'],
  ['<br>x</br>', 'narrative-text-misplaced'],
  ['<a href="#gone">x</a>', 'narrative-link-unresolved'],
  ['<a href="JavaScript:a()">x</a>', 'narrative-link-active'],
  ['<a href="a b">x</a>', 'narrative-link-malformed'],
  ['<img src="data:image/png;base64,"/>', 'narrative-link-malformed'],
])('refuses %s', async (content, code) => {
  expect(await codes(wrapped(content))).toEqual([code]);
});

test('the root is a div in the XHTML namespace', async () => {
  expect(await codes('<div>x</div>')).toEqual(['narrative-root']);
});

test('a profile may ask for a section in a language', async () => {
  const french = profile('p', 'Patient', {
    text: { extension: [{ url: `${CORE}narrative-language-control`, valueCode: 'fr' }] },
  });
  expect(await codes(wrapped('<div xml:lang="fr">x</div>'), french)).toEqual([]);
  expect(await codes(wrapped('<div xml:lang="en">x</div>'), french)).toEqual(['narrative-section-missing']);
  expect(await outline({ resourceType: 'Patient', text: { status: 'generated', div: wrapped('x') } }, french)).toEqual([
    'warning narrative-section-missing Patient.text',
  ]);
});

test.each([
  ['error', '<p class="a generated">x</p><hr/>', []],
  ['error', '<p class="a">x</p>', ['warning narrative-source-missing Patient.text']],
  ['hint', '<div><p class="generated">x</p></div>', ['narrative-source-missing Patient.text']],
  ['error', 'x', ['narrative-source-missing Patient.text']],
  ['success', 'x', []],
])('sources at the level %s in %s', async (valueCode, content, expected) => {
  const sourced = profile('p', 'Patient', {
    text: { extension: [{ url: `${CORE}narrative-source-control`, valueCode }] },
  });
  expect(
    await outline({ resourceType: 'Patient', text: { status: 'generated', div: wrapped(content) } }, sourced),
  ).toEqual(expected);
});

test.each([
  ['shown', '#name', 'text', []],
  ['name', '#name', 'text', []],
  ['shown', 'Patient/other#name', 'text', []],
  ['shown', '#other', 'name.text', []],
  ['gender', '#name', 'text', ['narrative-id-missing']],
  ['shown', '#shown', 'text', ['narrative-link-unresolved']],
  ['shown', 'Patient/other#gender', 'text', ['narrative-link-unresolved']],
  ['shown', 'Patient/gone', 'text', ['narrative-link-unresolved']],
  ['shown', '#name', 'text.where(', ['narrative-selector-invalid']],
])('a text link from %s to %s, selecting %s', async (htmlid, data, selector, expected) => {
  const parts = [
    { url: 'htmlid', valueString: htmlid },
    { url: 'data', valueUri: data },
    { url: 'selector', valueString: selector },
  ];
  const extension = [{ url: `${CORE}textLink`, extension: parts }];
  const text = { extension, status: 'generated', div: wrapped('<p id="shown">x</p><p id="name">x</p>') };
  const entry = [{ text, gender: 'other', _gender: { id: 'gender' } }, { id: 'other' }].map((rest, at) => ({
    fullUrl: `urn:oid:1.2.3.${at}`,
    resource: { resourceType: 'Patient', name: [{ id: 'name', text: 'x' }], ...rest },
  }));
  expect((await issuesOf({ resourceType: 'Bundle', type: 'collection', entry })).map(({ code }) => code)).toEqual(
    expected,
  );
});
