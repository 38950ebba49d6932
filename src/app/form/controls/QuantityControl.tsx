import type { ReactNode } from 'react';
import type { Control } from '../../../fhir/authoring/form/model.ts';
import { formMessages } from '../../../messages/form.ts';
import { useMessages } from '../../settings/language.ts';
import { useSession } from '../form-session.ts';
import { Picked, Picker } from '../picker/Picker.tsx';
import { CodeOptions } from './code-options.ts';
import { partOf, type ControlProps } from './control-props.ts';
import styles from './controls.module.css';
import { Locked } from './Locked.tsx';
import { TextControl } from './TextControl.tsx';

interface QuantityControlProps extends ControlProps {
  readonly control: Extract<Control, { kind: 'quantity' }>;
}

export function QuantityControl({ item: { subject: key }, aria, control }: QuantityControlProps): ReactNode {
  const session = useSession();
  const messages = useMessages(formMessages);
  return (
    <>
      <TextControl itemKey={control.valueKey} type="decimal" value={control.value} aria={aria} />
      {control.isUnitLocked ? (
        <Locked value={{ code: control.unit }} />
      ) : (
        <Picker
          {...partOf(aria, messages.unit)}
          className={styles.unit}
          prompt={messages.searchUnits}
          search={(filter) => new CodeOptions(session, key, filter).search(false)}
          onClear={() => session.dispatch({ kind: 'pick', key, choice: {} })}
        >
          <Picked label={control.unit || undefined} placeholder={messages.chooseUnit} />
        </Picker>
      )}
    </>
  );
}
