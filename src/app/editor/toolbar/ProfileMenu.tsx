import { useQuery } from '@tanstack/react-query';
import { ChevronDown, Layers, Search, Table2, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { lastSegment } from '../../../fhir/packages/canonical.ts';
import { editorMessages } from '../../../messages/editor.ts';
import { sourceHref } from '../../profile/links.ts';
import { useMessages } from '../../settings/language.ts';
import { useStore } from '../../store.ts';
import { Button } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { Menu, MenuItem } from '../../ui/Menu.tsx';
import { patientEngine } from '../actions.ts';
import type { EditorDocument } from '../document/editor-document.ts';
import { useSelected } from '../use-selected.ts';
import { ProfileSearch } from '../start/ProfileSearch.tsx';
import styles from './Toolbar.module.css';

interface Props {
  readonly document: EditorDocument;
}

function ProfileDialog({ document, onClose }: Props & { readonly onClose: () => void }): ReactNode {
  const messages = useMessages(editorMessages);
  const { data: suggestions } = useQuery({
    queryKey: ['editor', 'suggestions', document.draftId],
    // Each suggestion costs a validation, which a text that stops the engine cannot afford.
    queryFn: () => (document.result.get() ? patientEngine.suggestProfiles(document.text) : []),
    gcTime: 0,
  });
  return (
    <Dialog isWide title={messages.checkAgainst} onClose={onClose}>
      <ProfileSearch
        suggestions={suggestions}
        onChoose={(profile) => {
          document.setProfile(profile);
          onClose();
        }}
      />
    </Dialog>
  );
}

/** Says what the instance is checked against, and changes it. */
export function ProfileMenu({ document }: Props): ReactNode {
  const messages = useMessages(editorMessages);
  const applied = useStore(document.profiles);
  const chosen = useSelected(document.state, ({ profile }) => profile);
  const [isChoosing, setChoosing] = useState(false);
  const names = applied.flatMap(({ name, isProfile }) => (isProfile ? name : []));
  const label = names.join(', ') || (chosen ? lastSegment(chosen.url) : messages.noProfile);
  const trigger = (
    <Button variant="ghost" icon={Layers} className={styles.profile}>
      <span className="visually-hidden">{messages.profile} </span>
      <span className={styles.clipped}>{label}</span>
      <ChevronDown aria-hidden size={14} />
    </Button>
  );
  return (
    <>
      <Menu trigger={trigger} placement="bottom start">
        {applied.map((profile) => (
          <MenuItem key={sourceHref(profile)} icon={Table2} href={sourceHref(profile)} description={profile.packageId}>
            {messages.openProfile(profile.name)}
          </MenuItem>
        ))}
        <MenuItem icon={Search} onAction={() => setChoosing(true)}>
          {messages.chooseProfile}
        </MenuItem>
        {chosen && (
          <MenuItem icon={X} description={messages.removeProfileHelp} onAction={() => document.setProfile(undefined)}>
            {messages.removeProfile}
          </MenuItem>
        )}
      </Menu>
      {isChoosing && <ProfileDialog document={document} onClose={() => setChoosing(false)} />}
    </>
  );
}
