import type { ReactNode } from 'react';
import { formMessages } from '../../../messages/form.ts';
import { useMessages } from '../../settings/language.ts';
import { SegmentedControl } from '../../ui/SegmentedControl.tsx';
import { useTyped } from '../use-typed.ts';
import type { ControlProps } from './control-props.ts';

export function BooleanControl({ item, aria, value }: ControlProps & { readonly value: string }): ReactNode {
  const { yes, no } = useMessages(formMessages);
  const { shown, onChange, onBlur } = useTyped(item.subject, value, String);
  const options = [
    { id: 'true', label: yes },
    { id: 'false', label: no },
  ];
  return (
    <div onBlur={onBlur}>
      <SegmentedControl label={aria['aria-label']} options={options} value={shown} onChange={onChange} />
    </div>
  );
}
