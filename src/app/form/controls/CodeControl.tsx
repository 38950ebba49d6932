import type { ReactNode } from 'react';
import type { ShownCode } from '../../../fhir/authoring/form/model.ts';
import { formMessages } from '../../../messages/form.ts';
import { uiMessages } from '../../../messages/ui.ts';
import { useLanguage, useMessages } from '../../settings/language.ts';
import { useSession } from '../form-session.ts';
import { codeName } from '../labels.ts';
import { Picked, Picker } from '../picker/Picker.tsx';
import { CodeOptions } from './code-options.ts';
import type { ControlAria } from './control-props.ts';

interface CodeControlProps {
  readonly itemKey: string;
  readonly value: ShownCode;
  /** Whether a system and a code can be typed in fields of their own. */
  readonly hasDetails: boolean;
  readonly aria: ControlAria;
}

export function CodeControl({ itemKey: key, value, hasDetails, aria }: CodeControlProps): ReactNode {
  const session = useSession();
  const { searchCodes } = useMessages(formMessages);
  const { choose } = useMessages(uiMessages);
  const words = [...new Set([codeName(value, useLanguage()) ?? value.display, value.text])].filter(Boolean).join(' · ');
  return (
    <Picker
      {...aria}
      title={value.system}
      prompt={searchCodes}
      search={(filter) => new CodeOptions(session, key, filter).search(hasDetails)}
      onClear={() => session.dispatch({ kind: 'clear', key })}
    >
      <Picked label={words || undefined} code={value.code} placeholder={choose} />
    </Picker>
  );
}
