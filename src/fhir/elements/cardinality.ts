import type { Field } from './shape.ts';

export const cardinalityOf = ({ min, max }: Pick<Field, 'min' | 'max'>): string =>
  `${min}..${max === Infinity ? '*' : max}`;
