import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { Link2, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ProfileView } from '../../../fhir/views/profile.ts';
import { detailMessages } from '../../../messages/element-details.ts';
import { uiMessages } from '../../../messages/ui.ts';
import { engine } from '../../engine/engine.ts';
import { useMessages } from '../../settings/language.ts';
import { IconButton } from '../../ui/IconButton.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { Answer } from '../common/Answer.tsx';
import { copy } from '../common/copy.ts';
import { ElementId } from '../common/ElementId.tsx';
import { Markdown } from '../common/Markdown.tsx';
import styles from './details.module.css';
import { ElementFacts } from './ElementFacts.tsx';

interface ElementPaneProps {
  readonly profile: ProfileView;
  readonly id: string;
  readonly onClose: () => void;
}

export function ElementPane({ profile: { header, notes }, id, onClose }: ElementPaneProps): ReactNode {
  const messages = useMessages(detailMessages);
  const { close } = useMessages(uiMessages);
  const query = useQuery({
    queryKey: ['element-detail', header.address, id],
    queryFn: () => engine.elementDetail(header.address, id),
    placeholderData: keepPreviousData,
  });
  // The last element stays on screen, under its own name, until the next has arrived.
  const shownId = query.data?.id ?? id;
  return (
    <>
      <div className={styles.title}>
        <h2>
          <ElementId id={shownId} />
        </h2>
        <IconButton size="sm" icon={Link2} label={messages.copyLink} onPress={() => void copy(location.href)} />
        <IconButton size="sm" icon={X} label={close} onPress={onClose} />
      </div>
      {notes
        .filter(({ elementId }) => elementId === shownId)
        .map(({ text }, at) => (
          <Notice key={at} tone="warning">
            <Markdown of={text} />
          </Notice>
        ))}
      <Answer to={query}>
        {(detail) => (detail ? <ElementFacts detail={detail} header={header} /> : <p>{messages.noSuchElement}</p>)}
      </Answer>
    </>
  );
}
