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
  expect(await codes(wrapped('<div lang="fr">x</div>'), french)).toEqual([]);
  expect(await codes(wrapped('<div lang="en">x</div>'), french)).toEqual(['narrative-section-missing']);
  expect(await outline({ resourceType: 'Patient', text: { status: 'generated', div: wrapped('x') } }, french)).toEqual([
    'warning narrative-section-missing Patient.text',
  ]);
});

test('a text link leads to a part of the narrative and to data', async () => {
  const linked = (valueUri) => {
    const parts = [
      { url: 'htmlid', valueString: 'shown' },
      { url: 'data', valueUri },
    ];
    const extension = [{ url: `${CORE}textLink`, extension: parts }];
    const text = { extension, status: 'generated', div: wrapped('<p id="shown">x</p>') };
    return outline({ resourceType: 'Patient', text, name: [{ id: 'name', text: 'x' }] });
  };
  expect(await linked('#name')).toEqual([]);
  expect(await linked('#gone')).toEqual([
    'narrative-link-unresolved Patient.text.extension[0].extension[1].value.ofType(uri)',
  ]);
});
