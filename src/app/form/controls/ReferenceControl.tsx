import { useQuery } from '@tanstack/react-query';
import { SquareArrowOutUpRight } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Control } from '../../../fhir/authoring/form/model.ts';
import { formMessages } from '../../../messages/form.ts';
import { referenceTo } from '../../drafts/draft.ts';
import { openDraft } from '../../drafts/open-draft.ts';
import { draftsQuery } from '../../drafts/queries.ts';
import { useMessages } from '../../settings/language.ts';
import { IconButton } from '../../ui/IconButton.tsx';
import { useSession } from '../form-session.ts';
import { Picked, Picker } from '../picker/Picker.tsx';
import type { ControlProps } from './control-props.ts';
import { referenceOptions } from './reference-options.ts';

interface ReferenceControlProps extends ControlProps {
  readonly control: Extract<Control, { kind: 'reference' }>;
}

export function ReferenceControl({ item: { subject: key }, aria, control }: ReferenceControlProps): ReactNode {
  const session = useSession();
  const messages = useMessages(formMessages);
  const { reference, display } = control;
  const { data: draft } = useQuery({
    ...draftsQuery,
    enabled: reference?.startsWith('urn:uuid:') ?? false,
    select: (drafts) => drafts.find((one) => referenceTo(one) === reference),
  });
  return (
    <>
      <Picker
        {...aria}
        prompt={messages.searchReferences}
        search={(filter) => referenceOptions(session, key, filter)}
        onClear={() => session.dispatch({ kind: 'clear', key })}
      >
        <Picked
          label={draft?.name ?? display}
          code={draft ? messages.draftOf(draft.resourceType ?? '') : reference}
          placeholder={messages.chooseReference}
        />
      </Picker>
      {draft && (
        <IconButton
          icon={SquareArrowOutUpRight}
          label={messages.openDraft(draft.name)}
          onPress={() => void openDraft(draft.id)}
        />
      )}
    </>
  );
}
