import { CircleAlert, CircleHelp, Info, Lightbulb, TriangleAlert, type LucideIcon } from 'lucide-react';
import type { Severity } from '../../../fhir/issue.ts';
import type { Tone } from '../../ui/tone.ts';

/** The gravest first. */
export const SEVERITIES: readonly Severity[] = ['error', 'warning', 'unchecked', 'information', 'best-practice'];

export const SEVERITY_LOOKS: Readonly<Record<Severity, { readonly icon: LucideIcon; readonly tone: Tone }>> = {
  error: { icon: CircleAlert, tone: 'danger' },
  warning: { icon: TriangleAlert, tone: 'warning' },
  unchecked: { icon: CircleHelp, tone: 'info' },
  information: { icon: Info, tone: 'neutral' },
  'best-practice': { icon: Lightbulb, tone: 'neutral' },
};
