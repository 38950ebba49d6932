import type { Field } from '../../elements/shape.ts';

export const cardinalityOf = ({ min, max }: Pick<Field, 'min' | 'max'>): string =>
  `${min}..${max === Infinity ? '*' : max}`;
