import * as Plot from '@observablehq/plot';
import { density } from '../../../warehouse/models/statistics.ts';
import type { Scale } from '../results/scales.ts';
import { type Canvas, plotOn } from './canvas.ts';

/** Half a slider's thumb, so that the slider under the chart lines up with it. */
const SIDE_MARGIN = 8;

/** How one estimate is spread, with its median, and the side of the threshold that is kept shaded. */
export function drawDensity(scale: Scale, threshold: number | undefined, canvas: Canvas): Element {
  const { palette, words } = canvas;
  const { column, values, low, high, median, isUpperBound, format } = scale;
  const [colour] = palette.series;
  const points = density(values, low, high);
  const limit = Math.min(high, Math.max(low, threshold ?? (isUpperBound ? high : low)));
  const kept = points.filter(({ x }) => (isUpperBound ? x <= limit : x >= limit));
  const margin = canvas.heading ? 16 : SIDE_MARGIN;
  const label = { fill: palette.text, frameAnchor: 'bottom', dy: 15 } as const;
  const place = (median - low) / (high - low);
  return plotOn(canvas, {
    ariaLabel: `${words.densityOf(words.estimateNames[column])}, ${words.median(format(median))}`,
    height: canvas.heading ? 150 : 96,
    marginTop: 18,
    marginBottom: 20,
    marginLeft: margin,
    marginRight: margin,
    x: { domain: [low, high], axis: null },
    y: { axis: null },
    marks: [
      Plot.areaY(points, { x: 'x', y: 'y', fill: palette.faint, fillOpacity: 0.35 }),
      Plot.areaY(kept, { x: 'x', y: 'y', fill: colour, fillOpacity: 0.28 }),
      Plot.lineY(points, { x: 'x', y: 'y', stroke: colour, strokeWidth: 1.25 }),
      Plot.ruleY([0], { stroke: palette.faint }),
      Plot.ruleX(threshold === undefined ? [] : [limit], { stroke: colour, strokeWidth: 1.5 }),
      Plot.ruleX([median], { stroke: palette.text, strokeDasharray: '2 3' }),
      Plot.text([words.median(format(median))], {
        x: () => median,
        frameAnchor: 'top',
        dy: -15,
        textAnchor: place < 0.25 ? 'start' : place > 0.75 ? 'end' : 'middle',
      }),
      Plot.text([format(low)], { ...label, x: () => low, textAnchor: 'start' }),
      Plot.text([format(high)], { ...label, x: () => high, textAnchor: 'end' }),
    ],
  });
}
