import type { ReactNode } from 'react';
import { guideMessages, kindNames } from '../../messages/guides.ts';
import type { GuideSummary } from '../../worker/guide-summaries.ts';
import { useLanguage } from '../settings/language.ts';
import { Badge } from '../ui/Badge.tsx';
import { guideText } from './guide-text.ts';
import styles from './GuideRow.module.css';
import { ITEM_KINDS, KIND_ICONS } from './kinds.ts';
import { artefactHref, guideHref } from './links.ts';
import { MatchedText } from './MatchedText.tsx';

export function GuideRow({ info, counts, featured }: GuideSummary): ReactNode {
  const language = useLanguage();
  const { title, description } = guideText(info, language);
  const contents = ITEM_KINDS.flatMap((kind) => {
    const count = kind === 'other' ? 0 : counts[kind];
    return count ? guideMessages[language].count(count, ...kindNames[language][kind]).replaceAll(' ', '\u00a0') : [];
  });
  return (
    <li className={styles.row}>
      <div className={styles.text}>
        <h3 className={styles.heading}>
          <a href={guideHref(info.id)} className={styles.title}>
            <span>{title}</span> <Badge>{info.version}</Badge>
          </a>
        </h3>
        <p className={styles.description}>{description || info.name}</p>
        {contents.length > 0 && <p className={styles.counts}>{contents.join(' · ')}</p>}
      </div>
      {featured.length > 0 && (
        <ul className={styles.featured}>
          {featured.map((artefact) => {
            const Icon = KIND_ICONS[artefact.kind];
            return (
              <li key={artefact.url}>
                <a href={artefactHref(artefact, info.id)}>
                  <Icon aria-hidden size={14} />
                  <MatchedText text={artefact.title} />
                </a>
              </li>
            );
          })}
        </ul>
      )}
    </li>
  );
}
