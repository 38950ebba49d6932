import type { ReactNode } from 'react';
import { inLanguage } from '../../../fhir/elements/prose.ts';
import type { Header } from '../../../fhir/views/header.ts';
import { useLanguage } from '../../settings/language.ts';
import { usePageTitle } from '../../ui/use-page-title.ts';
import { GuideNavigation } from './GuideNavigation.tsx';
import styles from './layout.module.css';

interface DefinitionLayoutProps {
  readonly header: Header;
  readonly aside?: ReactNode;
  readonly children: ReactNode;
}

/** The guide on the left, the definition in the centre, and an optional pane on the right. */
export function DefinitionLayout({ header, aside, children }: DefinitionLayoutProps): ReactNode {
  usePageTitle(inLanguage(header.title, useLanguage()).text);
  return (
    <div className={styles.layout}>
      {/* First in the source, so that the keyboard need not cross the whole guide to reach it. */}
      <div className={styles.centre}>{children}</div>
      {aside}
      <GuideNavigation header={header} />
    </div>
  );
}
