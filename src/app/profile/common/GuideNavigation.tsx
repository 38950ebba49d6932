import { useQuery } from '@tanstack/react-query';
import { memo, useEffect, useRef, type ReactNode } from 'react';
import type { Header } from '../../../fhir/views/header.ts';
import { definitionMessages } from '../../../messages/definition.ts';
import { kindNames } from '../../../messages/guides.ts';
import { guideText } from '../../catalogue/guide-text.ts';
import { ITEM_KINDS } from '../../catalogue/kinds.ts';
import { artefactHref, guideHref } from '../../catalogue/links.ts';
import { packageIndexQuery } from '../../catalogue/queries.ts';
import { useLanguage } from '../../settings/language.ts';
import styles from './layout.module.css';

/** A longer group shows the part around the current definition, and links to the guide's page. */
const GROUP_LIMIT = 160;

/** Each page makes its own list, which must not move under the pointer. */
let lastScrollTop = 0;

export const GuideNavigation = memo(function GuideNavigation({ header }: { readonly header: Header }): ReactNode {
  const language = useLanguage();
  const messages = definitionMessages[language];
  const { id: packageId, version } = header.package;
  const { data: index } = useQuery(packageIndexQuery(packageId));
  const navigation = useRef<HTMLElement>(null);
  useEffect(() => {
    const list = navigation.current;
    const current = list?.querySelector<HTMLElement>('[aria-current]');
    if (!list || !current) return;
    list.scrollTop = lastScrollTop;
    const top = current.offsetTop - list.scrollTop;
    if (top < 0 || top + current.offsetHeight > list.clientHeight)
      list.scrollTop = current.offsetTop - list.clientHeight / 2;
  }, [index, header]);

  const groups = ITEM_KINDS.filter((kind) => kind !== 'other').flatMap((kind) => {
    const artefacts = index?.artefacts.filter((artefact) => artefact.kind === kind) ?? [];
    const current = artefacts.findIndex(({ url }) => url === header.url);
    const start = artefacts.length > GROUP_LIMIT ? Math.max(0, current - GROUP_LIMIT / 2) : 0;
    const isShown = kind === header.kind || artefacts.length <= GROUP_LIMIT;
    const shown = isShown ? artefacts.slice(start, start + GROUP_LIMIT) : [];
    return artefacts.length > 0 ? [{ kind, shown, count: artefacts.length }] : [];
  });
  return (
    <nav
      ref={navigation}
      onScroll={({ currentTarget }) => (lastScrollTop = currentTarget.scrollTop)}
      aria-label={messages.guideContents}
      className={`${styles.navigation} no-print`}
    >
      <a href={guideHref(packageId)} className={styles.guide}>
        {guideText(header.package, language).title} <span>{version}</span>
      </a>
      {groups.map(({ kind, shown, count }) => (
        <details key={kind} open={kind === header.kind || count <= 12}>
          <summary>
            <span>{kindNames[language][kind][1]}</span> <span>{count}</span>
          </summary>
          {shown.map((artefact) => (
            <a
              key={`${artefact.url}|${artefact.version}`}
              href={artefactHref(artefact, packageId)}
              title={artefact.id}
              aria-current={artefact.url === header.url ? 'page' : undefined}
            >
              {artefact.title[language] ?? artefact.title.en}
            </a>
          ))}
          {shown.length < count && <a href={guideHref(packageId)}>{messages.wholeGuide(count)}…</a>}
        </details>
      ))}
    </nav>
  );
});
