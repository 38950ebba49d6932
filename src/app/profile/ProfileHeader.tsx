import { memo, type ReactNode } from 'react';
import type { ProfileView } from '../../fhir/views/profile.ts';
import { profileMessages } from '../../messages/profile.ts';
import { useMessages } from '../settings/language.ts';
import { Badge } from '../ui/Badge.tsx';
import { Notice } from '../ui/Notice.tsx';
import { DefinitionHeader, HeaderFact } from './common/DefinitionHeader.tsx';
import { DefinitionLink } from './common/DefinitionLink.tsx';
import { ElementId } from './common/ElementId.tsx';
import { Markdown } from './common/Markdown.tsx';
import { MessageText } from './common/MessageText.tsx';
import { joined } from './common/values.tsx';
import { profileHref } from './links.ts';
import { ProfileActions } from './ProfileActions.tsx';
import styles from './ProfilePage.module.css';

function warnings(title: string, items: readonly ReactNode[], isOpen: boolean): ReactNode {
  return (
    items.length > 0 && (
      <Notice tone="warning">
        <details open={isOpen}>
          <summary>{title}</summary>
          {items.map((item, at) => (
            <div key={at} className={styles.warning}>
              {item}
            </div>
          ))}
        </details>
      </Notice>
    )
  );
}

const fact = (name: string, items: readonly ReactNode[], separator: string): ReactNode => (
  <HeaderFact name={name}>{items.length > 0 && joined(items, separator)}</HeaderFact>
);

export const ProfileHeader = memo(function ProfileHeader({ profile }: { readonly profile: ProfileView }): ReactNode {
  const messages = useMessages(profileMessages);
  const { header } = profile;
  const ancestors = profile.ancestors.map((link) => <DefinitionLink to={link}>{link.name}</DefinitionLink>);
  const contexts = profile.contexts.map(({ link, expression }) =>
    link ? <DefinitionLink to={link}>{expression}</DefinitionLink> : <code>{expression}</code>,
  );
  const conditions = profile.contextInvariants.map((expression) => <code>{expression}</code>);
  const notes = profile.notes.map(({ elementId, text }) => (
    <>
      {elementId && (
        <a href={profileHref(header.address, elementId)}>
          <ElementId id={elementId} />
        </a>
      )}
      <Markdown of={text} />
    </>
  ));
  const problems = profile.problems.map((problem) => <MessageText of={problem} />);
  return (
    <DefinitionHeader
      header={header}
      badges={profile.isAbstract && <Badge>{messages.abstract}</Badge>}
      actions={<ProfileActions profile={profile} />}
      facts={
        <>
          {fact(messages.derivedFrom, ancestors, ' → ')}
          {fact(messages.context, contexts, ', ')}
          {fact(messages.contextInvariants, conditions, ', ')}
        </>
      }
    >
      {warnings(messages.defects(notes.length), notes, true)}
      {warnings(messages.problems(problems.length), problems, problems.length <= 3)}
    </DefinitionHeader>
  );
});
