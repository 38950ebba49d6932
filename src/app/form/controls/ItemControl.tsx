import type { ReactNode } from 'react';
import type { Control } from '../../../fhir/authoring/form/model.ts';
import { formMessages } from '../../../messages/form.ts';
import { useMessages } from '../../settings/language.ts';
import { BooleanControl } from './BooleanControl.tsx';
import { CodeControl } from './CodeControl.tsx';
import { partOf, type ControlProps } from './control-props.ts';
import styles from './controls.module.css';
import { DateControl } from './DateControl.tsx';
import { FileControl } from './FileControl.tsx';
import { Locked } from './Locked.tsx';
import { QuantityControl } from './QuantityControl.tsx';
import { ReferenceControl } from './ReferenceControl.tsx';
import { TextControl } from './TextControl.tsx';
import { ResourcePicker } from './TypePickers.tsx';

export function ItemControl({ control, ...props }: ControlProps & { readonly control: Control }): ReactNode {
  const messages = useMessages(formMessages);
  const { item, aria } = props;
  switch (control.kind) {
    case 'primitive':
      if (item.type === 'boolean') return <BooleanControl {...props} value={control.value} />;
      if (/^(date|dateTime|instant)$/.test(item.type)) return <DateControl {...props} value={control.value} />;
      return <TextControl itemKey={item.subject} type={item.type} value={control.value} aria={aria} />;
    case 'code':
      return <CodeControl itemKey={item.subject} value={control} hasDetails={/^[A-Z]/.test(item.type)} aria={aria} />;
    case 'absent':
      return (
        <>
          <span className={styles.lead}>{messages.absentBecause}</span>
          <CodeControl
            itemKey={control.reason}
            value={control}
            hasDetails={false}
            aria={partOf(aria, messages.absentReason)}
          />
        </>
      );
    case 'quantity':
      return <QuantityControl {...props} control={control} />;
    case 'reference':
      return <ReferenceControl {...props} control={control} />;
    case 'attachment':
    case 'binary':
      return <FileControl {...props} {...control} />;
    case 'long':
      return <span className={styles.aside}>{messages.tooLong(control.length)}</span>;
    case 'locked':
      return <Locked value={control} />;
    case 'resource':
      return <ResourcePicker {...props} />;
  }
}
