import { Plus, Puzzle } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Addable } from '../../fhir/authoring/form/model.ts';
import { formMessages } from '../../messages/form.ts';
import { engine } from '../engine/engine.ts';
import { useLanguage, useMessages } from '../settings/language.ts';
import { useSession } from './form-session.ts';
import styles from './form.module.css';
import { matching, wordingOf } from './labels.ts';
import { paged, type OptionPage } from './picker/options.ts';
import { Picker } from './picker/Picker.tsx';

interface AddFieldProps {
  readonly itemKey: string;
  /** Of what the field would be added to; none for the root. */
  readonly label?: string;
  readonly suggestions: readonly Addable[] | undefined;
}

export function AddField({ itemKey, label, suggestions = [] }: AddFieldProps): ReactNode {
  const session = useSession();
  const language = useLanguage();
  const messages = useMessages(formMessages);
  const add = (key: string) => () => session.dispatch({ kind: 'add', key });

  async function search(filter: string): Promise<OptionPage> {
    const options = ((await engine.formAddable(session.request, itemKey, filter)) ?? []).map((addable) => {
      const { key, name, isExtension } = addable;
      const { label, help } = wordingOf(addable, language);
      return { id: key, label, detail: help, code: name, icon: isExtension ? Puzzle : undefined, onPick: add(key) };
    });
    return paged(matching(options, filter, ({ label, code, detail }) => [label, code, detail]));
  }

  return (
    <div className={styles.addField}>
      <Picker
        isButton
        className={styles.add}
        aria-label={label && messages.addFieldTo(label)}
        prompt={messages.searchFields}
        search={search}
      >
        <Plus aria-hidden size={14} />
        {messages.addField}
      </Picker>
      {suggestions.map((suggestion) => {
        const { label, help } = wordingOf(suggestion, language);
        // The list has them all, so they need no stop of their own for the keyboard.
        return (
          <button
            key={suggestion.key}
            type="button"
            tabIndex={-1}
            aria-label={messages.add(label)}
            title={help}
            className={styles.chip}
            onClick={add(suggestion.key)}
          >
            {label}
          </button>
        );
      })}
    </div>
  );
}
