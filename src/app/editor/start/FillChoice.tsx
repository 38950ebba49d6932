import type { ReactNode } from 'react';
import type { Fill } from '../../../fhir/authoring/example/generate.ts';
import { draftMessages } from '../../../messages/drafts.ts';
import { useMessages } from '../../settings/language.ts';
import { SegmentedControl } from '../../ui/SegmentedControl.tsx';
import { FILLS } from './opening.ts';
import styles from './start.module.css';

export function FillChoice(props: { readonly value: Fill; readonly onChange: (fill: Fill) => void }): ReactNode {
  const { fill, fills, fillHelp } = useMessages(draftMessages);
  return (
    <div className={styles.fill}>
      <strong aria-hidden>{fill}</strong>
      <SegmentedControl label={fill} options={FILLS.map((id) => ({ id, label: fills[id] }))} {...props} />
      <p aria-live="polite">{fillHelp[props.value]}</p>
    </div>
  );
}
