import { CircleAlert, CircleCheck, Info, TriangleAlert } from 'lucide-react';

/** Each status has its own shape, so that colour never carries the meaning alone. */
export const STATUS_ICONS = { info: Info, success: CircleCheck, warning: TriangleAlert, danger: CircleAlert };

export type StatusTone = keyof typeof STATUS_ICONS;
export type Tone = StatusTone | 'neutral' | 'accent';
