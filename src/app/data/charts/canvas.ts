import * as Plot from '@observablehq/plot';
import type { Words } from '../words.ts';

/** Charts carry their colours with them, since an exported file has no style sheet. */
export const PALETTES = {
  light: {
    background: '#ffffff',
    text: '#52545f',
    strong: '#1b1c22',
    faint: '#cfd0d9',
    series: ['#4353d0', '#c2620a', '#0e8a7d', '#c0368c', '#5d7f13', '#1583c4', '#8a4fc7', '#7a6652'],
  },
  dark: {
    background: '#1b1c22',
    text: '#b0b2bf',
    strong: '#ececf1',
    faint: '#4a4d59',
    series: ['#8f9bff', '#f0a350', '#45c8b8', '#f284c4', '#a9cc5a', '#62bdf2', '#c49af2', '#c4ae97'],
  },
} as const;

export type Palette = (typeof PALETTES)[keyof typeof PALETTES];

/** Each line has a shape too, so that colour is never the only way to tell them apart. */
export const GLYPHS = ['●', '■', '▲', '◆', '▼', '○', '□', '△'] as const;

export interface Canvas {
  readonly width: number;
  readonly palette: Palette;
  readonly words: Words;
  /** Given when the chart must stand alone, as in a file. */
  readonly heading?: string;
}

export type Drawing = (canvas: Canvas) => Element;

export interface LegendItem {
  readonly label: string;
  readonly glyph: string;
  readonly colour: string;
}

const FONT = "11px 'Inter Variable', system-ui, sans-serif";
const LINE_HEIGHT = 18;
const GLYPH_WIDTH = 14;
const ITEM_GAP = 16;

function textNode(content: string, attributes: Record<string, string | number>): SVGTextElement {
  const text = document.createElementNS('http://www.w3.org/2000/svg', 'text');
  for (const [name, value] of Object.entries({ 'text-anchor': 'start', ...attributes }))
    text.setAttribute(name, `${value}`);
  text.textContent = content;
  return text;
}

/** The heading and the legend, wrapped to the chart's width. */
function header(
  { width, palette, heading }: Canvas,
  legend: readonly LegendItem[],
): { nodes: SVGElement[]; height: number } {
  const ruler = new OffscreenCanvas(1, 1).getContext('2d');
  if (ruler) ruler.font = FONT;
  const left = heading ? 12 : 0;
  const nodes = heading
    ? [textNode(heading, { x: left, y: 22, fill: palette.strong, 'font-size': 13, 'font-weight': 600 })]
    : [];
  let [x, y] = [left, heading ? 44 : 11];
  for (const { label, glyph, colour } of legend) {
    const length = GLYPH_WIDTH + (ruler?.measureText(label).width ?? label.length * 6);
    if (x > left && x + length > width) [x, y] = [left, y + LINE_HEIGHT];
    nodes.push(textNode(glyph, { x, y, fill: colour }), textNode(label, { x: x + GLYPH_WIDTH, y, fill: palette.text }));
    x += length + ITEM_GAP;
  }
  return { nodes, height: legend.length > 0 ? y + 8 : y - 11 };
}

/** One SVG element that holds the plot and its legend. */
export function plotOn(
  canvas: Canvas,
  options: Plot.PlotOptions & { height: number; marginTop: number },
  legend: readonly LegendItem[] = [],
): Element {
  const { nodes, height } = header(canvas, legend);
  const { width, palette } = canvas;
  const svg = Plot.plot({
    ...options,
    width,
    height: options.height + height,
    marginTop: options.marginTop + height,
    style: `font: ${FONT}; color: ${palette.text}; --plot-background: ${palette.background}; background: ${palette.background}`,
  });
  // The chart is one image with one name; the table beside it has the figures.
  svg.setAttribute('role', 'img');
  for (const part of svg.querySelectorAll('[aria-label]')) part.removeAttribute('aria-label');
  svg.append(...nodes);
  return svg;
}

export const monthDate = (month: string): Date => new Date(`${month}-01`);

/** Years, or months where the span is short, in the reader's language. */
export function monthAxis(span: number, { width, words }: Canvas): Plot.ScaleOptions {
  const room = (months: number): number => (months < 12 ? 90 : 60);
  const step = [1, 2, 3, 6, 12, 24, 60, 120, 600].find((months) => span / months <= width / room(months)) ?? 600;
  return {
    type: 'utc',
    label: null,
    ticks: step < 12 ? Plot.utcInterval(`${step} months`) : Plot.utcInterval(`${step / 12} years`),
    tickFormat: (date: Date) => (step < 12 ? words.month(date.toISOString().slice(0, 7)) : `${date.getUTCFullYear()}`),
  };
}
