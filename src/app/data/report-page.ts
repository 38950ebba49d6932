import type { Words } from './words.ts';

const STYLE = `
body { max-width: 960px; margin: 32px auto; padding: 0 16px; color: #1b1c22; font: 14px/1.5 system-ui, sans-serif }
h1 { margin-bottom: 4px } h2 { margin: 32px 0 8px; font-size: 17px }
p, dt, th { color: #52545f } strong { color: #8a5600 }
dl { display: grid; grid-template-columns: max-content 1fr; gap: 2px 24px } dd { margin: 0; overflow-wrap: anywhere }
table { width: 100%; border-collapse: collapse; font-size: 13px; font-variant-numeric: tabular-nums }
th, td { padding: 4px 12px 4px 0; border-bottom: 1px solid #e5e5eb; text-align: left; vertical-align: top }
div { display: flex; flex-wrap: wrap } svg, tr { break-inside: avoid }`;

/** Built as nodes, so that names from the user's files can only ever be text. */
export function node(tag: string, children: string | readonly (Node | string)[]): HTMLElement {
  const element = document.createElement(tag);
  for (const child of [children].flat()) element.append(child);
  return element;
}

export function tableNode(header: readonly string[], rows: readonly (readonly string[])[]): HTMLElement {
  const row = (tag: string, cells: readonly string[]): HTMLElement =>
    node(
      'tr',
      cells.map((cell) => node(tag, cell)),
    );
  return node('table', [
    node('thead', [row('th', header)]),
    node(
      'tbody',
      rows.map((cells) => row('td', cells)),
    ),
  ]);
}

/** A list of named facts, without those that are empty. */
export function factsNode(facts: readonly (readonly [name: string, value: string | undefined])[]): HTMLElement {
  return node(
    'dl',
    facts.flatMap(([name, value]) => (value ? [node('dt', name), node('dd', value)] : [])),
  );
}

/** A page that needs no other file and may run nothing. */
export function reportPage(title: string, isDemo: boolean, content: readonly Node[], words: Words): string {
  const date = new Date().toLocaleDateString(words.language, { dateStyle: 'long' });
  const body = node('body', [
    node('h1', title),
    node('p', words.madeWith(date)),
    ...(isDemo ? [node('strong', words.demoBadge)] : []),
    ...content,
  ]);
  return `<!doctype html>
<html lang="${words.language}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
${node('title', title).outerHTML}
<style>${STYLE}</style>
</head>
${body.outerHTML}
</html>
`;
}
