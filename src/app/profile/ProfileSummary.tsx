import { useQuery } from '@tanstack/react-query';
import { memo, type ReactNode } from 'react';
import type { Link } from '../../fhir/views/links.ts';
import type { ProfileView } from '../../fhir/views/profile.ts';
import { definitionMessages } from '../../messages/definition.ts';
import { profileMessages } from '../../messages/profile.ts';
import { exampleHref } from '../catalogue/links.ts';
import { useMessages } from '../settings/language.ts';
import { DefinitionLink } from './common/DefinitionLink.tsx';
import { ElementId } from './common/ElementId.tsx';
import layout from './common/layout.module.css';
import { ShortList } from './common/ShortList.tsx';
import { MissingLinks, Slicing } from './common/values.tsx';
import { profileHref } from './links.ts';
import styles from './ProfilePage.module.css';
import { usageQuery } from './queries.ts';

const COUNTS = ['mandatory', 'mustSupport', 'fixed', 'prohibited'] as const;

function section(title: string, items: readonly ReactNode[]): ReactNode {
  return (
    items.length > 0 && (
      <section>
        <h2>{title}</h2>
        <ShortList items={items} />
      </section>
    )
  );
}

function linkItems(links: readonly Link[] = []): ReactNode[] {
  const loaded = links.filter(({ missing }) => !missing).map((link) => <DefinitionLink to={link} />);
  return loaded.length < links.length ? [...loaded, <MissingLinks links={links} />] : loaded;
}

export const ProfileSummary = memo(function ProfileSummary({ profile }: { readonly profile: ProfileView }): ReactNode {
  const { header, summary } = profile;
  const messages = useMessages(profileMessages);
  const { usedBy } = useMessages(definitionMessages);
  const { data: usage } = useQuery(usageQuery('StructureDefinition', header.address));
  const examples = (usage?.examples ?? []).map(({ packageId, path, id }) => (
    <a href={exampleHref(packageId, path)}>{id ?? path.replace(/^.*\/|\.\w+$/g, '')}</a>
  ));
  const slices = summary.slices.map(({ id, slicing, names }) => (
    <>
      <a href={profileHref(header.address, id)}>
        <ElementId id={id} />
      </a>
      <div className={layout.muted}>
        <Slicing slicing={slicing} />
      </div>
      {names.join(', ')}
    </>
  ));
  return (
    <div className={styles.summary}>
      <p className={layout.muted}>{messages.countsCaption}</p>
      <dl className={styles.counts}>
        {COUNTS.map((count) => (
          <div key={count}>
            <dt>{messages.counts[count]}</dt>
            <dd>{summary[count]}</dd>
          </div>
        ))}
      </dl>
      {summary.nestedMandatory > 0 && (
        <p className={layout.muted}>{messages.nestedMandatory(summary.nestedMandatory)}</p>
      )}
      {section(messages.examples, examples)}
      {section(messages.extensions, linkItems(summary.extensions))}
      {section(messages.structures, linkItems(summary.structures))}
      {section(messages.slices, slices)}
      {section(messages.derived, linkItems(usage?.derived))}
      {section(usedBy, linkItems(usage?.usedBy))}
    </div>
  );
});
