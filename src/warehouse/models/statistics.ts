export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

export function standardDeviation(values: readonly number[]): number {
  const centre = mean(values);
  return Math.sqrt(mean(values.map((value) => (value - centre) ** 2)));
}

/** Linear interpolation in the sorted values, at position share × (n − 1). */
export function quantile(values: readonly number[], share: number): number {
  const sorted = Float64Array.from(values).sort();
  const position = share * (sorted.length - 1);
  const [low = NaN, high = low] = [sorted[Math.floor(position)], sorted[Math.ceil(position)]];
  return low + (high - low) * (position - Math.floor(position));
}

const DENSITY_POINTS = 100;

/** A Gaussian kernel estimate over [low, high], with Silverman's bandwidth. */
export function density(values: readonly number[], low: number, high: number): { x: number; y: number }[] {
  const step = (high - low) / DENSITY_POINTS;
  const deviation = standardDeviation(values);
  const spread = Math.min(deviation, (quantile(values, 0.75) - quantile(values, 0.25)) / 1.34 || deviation);
  const bandwidth = Math.max(0.9 * spread * values.length ** -0.2, 2 * step);
  return Array.from({ length: DENSITY_POINTS + 1 }, (_, index) => {
    const x = low + index * step;
    const weight = mean(values.map((value) => Math.exp(-0.5 * ((x - value) / bandwidth) ** 2)));
    return { x, y: weight / (bandwidth * Math.sqrt(2 * Math.PI)) };
  });
}
