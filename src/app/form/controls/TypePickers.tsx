import type { ReactNode } from 'react';
import { formMessages } from '../../../messages/form.ts';
import { engine } from '../../engine/engine.ts';
import { useLanguage, useMessages } from '../../settings/language.ts';
import { useSession } from '../form-session.ts';
import { matching, typeLabel } from '../labels.ts';
import { paged, type OptionPage, type PickerOption } from '../picker/options.ts';
import { Picked, Picker } from '../picker/Picker.tsx';
import { partOf, type ControlProps } from './control-props.ts';
import styles from './controls.module.css';

const narrowed = (options: readonly PickerOption[], filter: string): OptionPage =>
  paged(matching(options, filter, ({ label, code }) => [label, code]));

/** Which of its types a choice has. */
export function ChoicePicker({ item: { subject: key, type, types = [] }, aria }: ControlProps): ReactNode {
  const session = useSession();
  const language = useLanguage();
  const messages = useMessages(formMessages);
  const option = (code: string): PickerOption => ({
    id: code,
    code,
    label: typeLabel(code, language),
    onPick: () => session.dispatch({ kind: 'type', key, type: code }),
  });
  return (
    <Picker
      aria-label={partOf(aria, messages.type)['aria-label']}
      className={styles.type}
      prompt={messages.searchTypes}
      search={async (filter) => narrowed(types.map(option), filter)}
    >
      <Picked label={typeLabel(type, language)} />
    </Picker>
  );
}

/** The type or profile of a resource that has none yet. */
export function ResourcePicker({ item: { subject: key }, aria }: ControlProps): ReactNode {
  const session = useSession();
  const messages = useMessages(formMessages);
  async function search(filter: string): Promise<OptionPage> {
    const kinds = (await engine.formResourceKinds(session.request, key)) ?? [];
    const options = kinds.map(({ type, url, title }) => ({
      id: url,
      label: title ?? type,
      code: title && type,
      onPick: () => session.dispatch({ kind: 'type', key, type: url }),
    }));
    return narrowed(options, filter);
  }
  return (
    <Picker {...aria} prompt={messages.searchResources} search={search}>
      <Picked label={undefined} placeholder={messages.chooseResource} />
    </Picker>
  );
}
