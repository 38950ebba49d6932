import { ChevronRight, Copy } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Header } from '../../../fhir/views/header.ts';
import { definitionMessages } from '../../../messages/definition.ts';
import { guideMessages, kindNames } from '../../../messages/guides.ts';
import { guideText } from '../../catalogue/guide-text.ts';
import { guideHref } from '../../catalogue/links.ts';
import { AddPackageButton } from '../../packages/AddPackageButton.tsx';
import { useLanguage } from '../../settings/language.ts';
import { isServerAddress } from '../../settings/settings-format.ts';
import { Badge } from '../../ui/Badge.tsx';
import { IconButton } from '../../ui/IconButton.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { copy } from './copy.ts';
import { DefinitionLink } from './DefinitionLink.tsx';
import styles from './DefinitionHeader.module.css';
import { Description } from './Description.tsx';
import { Text } from './Text.tsx';
import { joined } from './values.tsx';

export function HeaderFact({ name, children }: { readonly name: string; readonly children: ReactNode }): ReactNode {
  if (!children && children !== 0) return null;
  return (
    <div>
      <dt>{name}</dt>
      <dd>{children}</dd>
    </div>
  );
}

function PackageNotices({ header: { package: from, missingPackages } }: { readonly header: Header }): ReactNode {
  const language = useLanguage();
  const [messages, guides] = [definitionMessages[language], guideMessages[language]];
  return (
    <>
      {from.origin === 'restated' && (
        <Notice action={<AddPackageButton reference={from.id} label={guides.addOfficial} />}>
          {messages.restated(guideText(from, language).title, from.version)}{' '}
          {isServerAddress(from.url) && (
            <a href={from.url} target="_blank" rel="noreferrer">
              {messages.publisherPage}
            </a>
          )}
        </Notice>
      )}
      {from.origin === 'imported' && missingPackages.length > 0 && (
        <Notice
          tone="warning"
          action={missingPackages.map((reference) => (
            <AddPackageButton key={reference} reference={reference} />
          ))}
        >
          {guides.missingTitle(missingPackages.length)}
        </Notice>
      )}
    </>
  );
}

interface DefinitionHeaderProps {
  readonly header: Header;
  readonly badges?: ReactNode;
  readonly actions?: ReactNode;
  /** More `HeaderFact`s. */
  readonly facts?: ReactNode;
  /** More notices. */
  readonly children?: ReactNode;
}

export function DefinitionHeader({ header, badges, actions, facts, children }: DefinitionHeaderProps): ReactNode {
  const language = useLanguage();
  const [messages, guides] = [definitionMessages[language], guideMessages[language]];
  const { package: from, status, standardsStatus } = header;
  const versions = header.otherVersions.map((link) => <DefinitionLink to={link}>{link.packageId}</DefinitionLink>);
  return (
    <div className={styles.header}>
      <div className={styles.top}>
        <div className={styles.heading}>
          <div className={styles.trail}>
            <a href={guideHref(from.id)}>{guideText(from, language).title}</a>
            <ChevronRight aria-hidden size={13} />
            <span className={styles.kind}>{kindNames[language][header.kind][0]}</span>
            {status && (
              <Badge tone={status === 'active' ? 'success' : 'neutral'}>{messages.statuses[status] ?? status}</Badge>
            )}
            {standardsStatus && standardsStatus !== status && (
              <Badge>{messages.statuses[standardsStatus] ?? standardsStatus}</Badge>
            )}
            {header.isExperimental && <Badge tone="warning">{messages.experimental}</Badge>}
            {badges}
          </div>
          <h1>
            <Text of={header.title} />
          </h1>
        </div>
        {actions && <div className={`${styles.actions} no-print`}>{actions}</div>}
      </div>
      <dl className={styles.facts}>
        <HeaderFact name="URL">
          <code>{header.url}</code>
          <IconButton
            size="sm"
            icon={Copy}
            label={messages.copyUrl}
            className={`${styles.copy} no-print`}
            onPress={() => void copy(header.url)}
          />
        </HeaderFact>
        <HeaderFact name={messages.version}>{header.version}</HeaderFact>
        <HeaderFact name={messages.name}>{header.name}</HeaderFact>
        <HeaderFact name={messages.date}>{header.date}</HeaderFact>
        <HeaderFact name={guides.publisher}>{header.publisher}</HeaderFact>
        <HeaderFact name={messages.maturity}>{header.maturity}</HeaderFact>
        {facts}
        <HeaderFact name={messages.alsoLoaded}>{versions.length > 0 && joined(versions, ', ')}</HeaderFact>
      </dl>
      <Description header={header} />
      <PackageNotices header={header} />
      {children}
    </div>
  );
}
