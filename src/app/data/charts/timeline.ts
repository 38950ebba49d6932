import * as Plot from '@observablehq/plot';
import { type Line, meanCurve } from '../../../warehouse/results/curves.ts';
import { type Canvas, GLYPHS, monthAxis, monthDate, plotOn } from './canvas.ts';

/** Series that are drawn as one curve, their mean. */
export interface Bundle {
  readonly label: string;
  readonly lines: readonly Line[];
}

/** The band under the curves, on the scale of c, where the monthly counts stand. */
const [BAND_TOP, BAND_BOTTOM] = [-0.07, -0.25];
const MONTHS_BETWEEN_GLYPHS = 12;

/** c(t) with its fitted curve, over the monthly counts. */
export function drawTimeline(bundles: readonly Bundle[], canvas: Canvas): Element {
  const { palette, words } = canvas;
  const legend = bundles.map(({ label }, index) => ({
    label,
    glyph: GLYPHS[index] ?? '',
    colour: palette.series[index] ?? palette.text,
  }));
  const points = bundles.flatMap(({ lines }, bundle) =>
    meanCurve(lines).map((point, index) => ({
      ...point,
      ...legend[bundle],
      bundle,
      date: monthDate(point.month),
      hasGlyph: (index + bundle * 5) % MONTHS_BETWEEN_GLYPHS === 0,
    })),
  );
  type Point = (typeof points)[number];
  const totals = meanCurve(bundles.flatMap(({ lines }) => lines));
  const most = Math.max(...totals.map(({ count }) => count));
  const top = points.reduce((highest, { c }) => Math.max(highest, c), 1);
  const hasFit = points.some(({ fitted }) => fitted !== undefined);
  const describe = ({ label, month, c, fitted, count }: Point): string =>
    [
      `${label} · ${words.month(month)}`,
      `c = ${words.number(c, 3)}`,
      ...(fitted === undefined ? [] : [`${words.fittedCurve} = ${words.number(fitted, 3)}`]),
      ...(most > 0 ? [`n = ${words.number(count)}`] : []),
    ].join('\n');
  const line = { x: 'date', z: 'bundle', stroke: 'colour' };
  const ticks = [0, 0.25, 0.5, 0.75, 1].map((share) => share * top);
  const barWidth = Math.max(1, Math.min(14, (0.7 * (canvas.width - 60)) / totals.length));

  return plotOn(
    canvas,
    {
      ariaLabel: words.timelineTitle,
      height: 300,
      marginTop: 10,
      marginLeft: 38,
      marginRight: 24,
      color: { type: 'identity' },
      x: { ...monthAxis(totals.length, canvas), inset: barWidth },
      y: {
        domain: [most > 0 ? BAND_BOTTOM * top : 0, top],
        ticks,
        tickSize: 0,
        tickFormat: (c: number) => words.significant(c),
        label: null,
      },
      marks: [
        Plot.ruleY(ticks, { stroke: palette.faint, strokeOpacity: 0.45 }),
        Plot.ruleX(most > 0 ? totals : [], {
          x: ({ month }: Point) => monthDate(month),
          y1: BAND_BOTTOM * top,
          y2: ({ count }: Point) => (BAND_BOTTOM + ((BAND_TOP - BAND_BOTTOM) * count) / most) * top,
          stroke: palette.faint,
          strokeWidth: barWidth,
        }),
        Plot.lineY(points, { ...line, y: 'fitted', curve: 'step-after', strokeDasharray: '4 4', strokeWidth: 1.25 }),
        Plot.lineY(points, { ...line, y: 'c', strokeWidth: 1.75 }),
        Plot.text(
          points.filter(({ hasGlyph }) => totals.length === 1 || (hasGlyph && bundles.length > 1)),
          { x: 'date', y: 'c', text: 'glyph', fill: 'colour', stroke: palette.background, fontSize: 10 },
        ),
        Plot.tip(
          points,
          Plot.pointer({ x: 'date', y: 'c', title: describe, stroke: palette.faint, lineHeight: 1.3, maxRadius: 80 }),
        ),
      ],
    },
    [
      ...legend,
      ...(hasFit ? [{ label: words.fittedCurve, glyph: '╌', colour: palette.strong }] : []),
      ...(most > 0
        ? [{ label: `${words.monthlyCount} (max ${words.number(most)})`, glyph: '▮', colour: palette.faint }]
        : []),
    ],
  );
}
