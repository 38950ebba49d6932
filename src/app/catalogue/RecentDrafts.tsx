import { useQuery } from '@tanstack/react-query';
import { FilePen } from 'lucide-react';
import type { ReactNode } from 'react';
import { lastSegment } from '../../fhir/packages/canonical.ts';
import { guideMessages } from '../../messages/guides.ts';
import { draftHref } from '../drafts/draft.ts';
import { draftsQuery } from '../drafts/queries.ts';
import { useLanguage } from '../settings/language.ts';
import styles from './catalogue.module.css';
import { ItemList } from './ItemList.tsx';

const SHOWN = 6;

export function RecentDrafts(): ReactNode {
  const language = useLanguage();
  const { data: drafts = [] } = useQuery(draftsQuery);
  if (drafts.length === 0) return null;
  const { format } = new Intl.DateTimeFormat(language, { dateStyle: 'medium', timeStyle: 'short' });
  const items = drafts.slice(0, SHOWN).map(({ id, name, profile, resourceType, updatedAt }) => ({
    icon: FilePen,
    href: draftHref(id),
    title: name,
    description: [format(updatedAt), profile ? lastSegment(profile.url) : resourceType].filter(Boolean).join(' · '),
  }));
  return (
    <section className={styles.section}>
      <h2>{guideMessages[language].recentDrafts}</h2>
      <ItemList items={items} />
    </section>
  );
}
