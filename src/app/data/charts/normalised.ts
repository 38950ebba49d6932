import * as Plot from '@observablehq/plot';
import { type Line, normalisedCurve, type NormalisedPoint } from '../../../warehouse/results/curves.ts';
import { type Canvas, plotOn } from './canvas.ts';

/** How closely the series follow the model, once aligned on t₀ and scaled by c₀. */
export function drawNormalised(lines: readonly Line[], canvas: Canvas): Element {
  const { palette, words } = canvas;
  const [colour] = palette.series;
  const points = normalisedCurve(lines);
  const describe = ({ offset, mean, deviation, seriesCount }: NormalisedPoint): string =>
    `${words.offset(offset)}\n${words.number(mean, 3)} ± ${words.number(deviation, 3)}\n${words.meanOf(seriesCount)}`;
  return plotOn(
    canvas,
    {
      ariaLabel: words.normalisedTitle,
      height: 300,
      marginTop: 10,
      marginLeft: 38,
      marginRight: 24,
      marginBottom: 38,
      x: {
        label: words.monthsSince,
        labelArrow: false,
        labelAnchor: 'center',
        tickFormat: (months: number) => words.significant(months),
      },
      y: {
        zero: true,
        nice: true,
        grid: true,
        ticks: 5,
        tickSize: 0,
        label: null,
        tickFormat: (c: number) => words.significant(c),
      },
      marks: [
        Plot.areaY(points, {
          x: 'offset',
          y1: ({ mean, deviation }: NormalisedPoint) => Math.max(0, mean - deviation),
          y2: ({ mean, deviation }: NormalisedPoint) => mean + deviation,
          fill: colour,
          fillOpacity: 0.16,
        }),
        Plot.lineY(points, {
          x: 'offset',
          y: 'model',
          curve: 'step-after',
          stroke: palette.strong,
          strokeDasharray: '4 4',
          strokeWidth: 1.25,
        }),
        Plot.lineY(points, { x: 'offset', y: 'mean', stroke: colour, strokeWidth: 1.75 }),
        Plot.tip(
          points,
          Plot.pointerX({ x: 'offset', y: 'mean', title: describe, stroke: palette.faint, lineHeight: 1.3 }),
        ),
      ],
    },
    [
      { label: `${words.mean} c / c₀`, glyph: '━', colour },
      { label: words.deviation, glyph: '■', colour: `${colour}40` },
      { label: words.fittedCurve, glyph: '╌', colour: palette.strong },
    ],
  );
}
