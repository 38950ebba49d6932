import { ExternalLink } from 'lucide-react';
import type { ReactNode } from 'react';
import type { PackageInfo } from '../../fhir/packages/package.ts';
import { guideMessages } from '../../messages/guides.ts';
import type { PackageDetails } from '../../worker/package-details.ts';
import { useMessages } from '../settings/language.ts';
import { isServerAddress } from '../settings/settings-format.ts';
import { Card } from '../ui/Card.tsx';
import styles from './GuidePage.module.css';
import { guideHref } from './links.ts';

function Fact({ name, children }: { readonly name: string; readonly children: ReactNode }): ReactNode {
  if (!children) return null;
  return (
    <div>
      <dt>{name}</dt>
      <dd>{children}</dd>
    </div>
  );
}

interface GuideFactsProps {
  readonly details: PackageDetails;
  readonly otherVersions: readonly PackageInfo[];
}

export function GuideFacts({ details: { info, dependencies }, otherVersions }: GuideFactsProps): ReactNode {
  const messages = useMessages(guideMessages);
  return (
    <Card title={messages.about}>
      <dl className={styles.facts}>
        <Fact name={messages.package}>
          <code>{info.id}</code>
        </Fact>
        <Fact name={messages.canonical}>{info.canonical && <code>{info.canonical}</code>}</Fact>
        <Fact name={messages.publisher}>{info.calque?.publisher}</Fact>
        <Fact name={messages.publishedGuide}>
          {isServerAddress(info.url) && (
            <a href={info.url} target="_blank" rel="noreferrer">
              {new URL(info.url).host} <ExternalLink aria-hidden size={12} />
            </a>
          )}
        </Fact>
        <Fact name={messages.license}>{info.license}</Fact>
        <Fact name={messages.dependencies}>
          {dependencies.length > 0 &&
            dependencies.map(({ reference, loaded }) => (
              <code key={reference} className={styles.line}>
                {loaded !== reference && reference}
                {loaded && loaded !== reference && ' → '}
                {loaded && <a href={guideHref(loaded)}>{loaded === reference ? loaded : loaded.split('#')[1]}</a>}
              </code>
            ))}
        </Fact>
        <Fact name={messages.otherVersions}>
          {otherVersions.length > 0 &&
            otherVersions.map(({ id, version }) => (
              <a key={id} href={guideHref(id)} className={styles.line}>
                {version}
              </a>
            ))}
        </Fact>
      </dl>
    </Card>
  );
}
