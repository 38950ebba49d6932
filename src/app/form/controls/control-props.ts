import type { FormItem } from '../../../fhir/authoring/form/model.ts';

/** What ties a control to its field's label, help and errors. */
export interface ControlAria {
  readonly 'aria-label': string;
  readonly 'aria-describedby': string;
  readonly 'aria-required': boolean;
  readonly 'aria-invalid': boolean;
}

export interface ControlProps {
  readonly item: FormItem;
  readonly aria: ControlAria;
}

/** For the second control of a field, such as a time or a unit. */
export const partOf = (aria: ControlAria, part: string): ControlAria => ({
  ...aria,
  'aria-label': `${aria['aria-label']} (${part})`,
  'aria-required': false,
});
