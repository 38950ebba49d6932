import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { compareVersions } from '../../fhir/packages/canonical.ts';
import type { PackageOrigin } from '../../fhir/packages/package.ts';
import { guideMessages } from '../../messages/guides.ts';
import type { GuideSummary } from '../../worker/guide-summaries.ts';
import { useLanguage } from '../settings/language.ts';
import { Failure } from '../ui/Failure.tsx';
import { PageSpinner } from '../ui/Spinner.tsx';
import { guideText } from './guide-text.ts';
import { GuideRow } from './GuideRow.tsx';
import styles from './catalogue.module.css';
import { guidesQuery } from './queries.ts';

const ORIGINS: readonly PackageOrigin[] = ['imported', 'restated', 'standard'];

export function GuideList(): ReactNode {
  const language = useLanguage();
  const { data, error, refetch } = useQuery(guidesQuery);
  if (error) return <Failure error={error} onRetry={refetch} />;
  if (!data) return <PageSpinner />;

  const titleOf = ({ info }: GuideSummary): string => guideText(info, language).title;
  const sorted = data.toSorted(
    (left, right) =>
      // Packages that only serve others come last.
      Number(right.featured.length > 0) - Number(left.featured.length > 0) ||
      titleOf(left).localeCompare(titleOf(right), language, { sensitivity: 'base' }) ||
      compareVersions(right.info.version, left.info.version),
  );
  return ORIGINS.map((origin) => {
    const guides = sorted.filter(({ info }) => info.origin === origin);
    if (guides.length === 0) return null;
    return (
      <section key={origin} className={styles.section}>
        <h2>{guideMessages[language].origins[origin]}</h2>
        <ul className={styles.frame}>
          {guides.map((guide) => (
            <GuideRow key={guide.info.id} {...guide} />
          ))}
        </ul>
      </section>
    );
  });
}
