import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { LocalisedText } from '../../fhir/issue.ts';
import type { Artefact, ExampleSummary } from '../../fhir/packages/artefacts.ts';
import { lastSegment } from '../../fhir/packages/canonical.ts';
import { plainText } from './guide-text.ts';
import styles from './ItemLine.module.css';
import { KIND_ICONS } from './kinds.ts';
import { artefactHref, exampleHref } from './links.ts';
import { MatchedText } from './MatchedText.tsx';

/** One line of a guide's list or of the search results. */
export interface Item {
  readonly icon: LucideIcon;
  readonly href: string | undefined;
  readonly title: LocalisedText | string;
  readonly code?: string;
  readonly description?: LocalisedText | string;
  readonly aside?: string;
}

export function artefactItem(artefact: Artefact, packageId: string): Item {
  const { kind, title, id, description, type, resourceType } = artefact;
  return {
    icon: KIND_ICONS[kind],
    href: artefactHref(artefact, packageId),
    title,
    code: id === title.en ? undefined : id,
    description: description && { en: plainText(description.en), fr: description.fr && plainText(description.fr) },
    aside: kind === 'other' ? resourceType : kind.endsWith('-profile') ? type : undefined,
  };
}

export function exampleItem({ path, id, resourceType, profiles }: ExampleSummary, packageId: string): Item {
  return {
    icon: KIND_ICONS.example,
    href: exampleHref(packageId, path),
    title: id ?? path,
    code: profiles.map(lastSegment).join(', '),
    aside: resourceType,
  };
}

export function ItemLine({ item, terms }: { readonly item: Item; readonly terms: readonly string[] }): ReactNode {
  const { icon: Icon, title, code, description, aside } = item;
  return (
    <span className={styles.line}>
      <Icon aria-hidden size={16} className={styles.icon} />
      <span className={styles.names}>
        <MatchedText text={title} terms={terms} className={styles.title} />{' '}
        {code && <MatchedText text={code} terms={terms} className={styles.code} />}
      </span>{' '}
      <span className={styles.aside}>{aside}</span>{' '}
      {description && <MatchedText text={description} terms={terms} className={styles.description} />}
    </span>
  );
}
