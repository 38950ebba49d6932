import { Lock } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ShownCode } from '../../../fhir/authoring/form/model.ts';
import { formMessages } from '../../../messages/form.ts';
import { useLanguage, useMessages } from '../../settings/language.ts';
import { codeName } from '../labels.ts';
import { Picked } from '../picker/Picker.tsx';
import styles from './controls.module.css';

export function Locked({ value }: { readonly value: ShownCode }): ReactNode {
  const { locked } = useMessages(formMessages);
  return (
    <div className={styles.locked} title={locked}>
      <Lock role="img" aria-label={locked} size={12} />
      <Picked label={codeName(value, useLanguage()) ?? value.display} code={value.code} />
    </div>
  );
}
