import { ChevronRight, CircleAlert, CircleHelp, Info, Lightbulb, SquarePen, TriangleAlert } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { describePlace } from '../../../messages/data-problems.ts';
import { describeIssue } from '../../../messages/issues/describe.ts';
import { type Cause, type Sample, SEVERITIES } from '../../../warehouse/conformance/causes.ts';
import type { ConformanceReport } from '../../../warehouse/conformance/check.ts';
import { profileHref } from '../../profile/links.ts';
import { Button } from '../../ui/Button.tsx';
import { Card } from '../../ui/Card.tsx';
import { SegmentedControl } from '../../ui/SegmentedControl.tsx';
import { useWords } from '../words.ts';
import styles from './conformance.module.css';
import { openSample } from './open-sample.ts';

const PAGE_SIZE = 30;

const LOOKS = {
  error: { Icon: CircleAlert, tone: styles.danger },
  warning: { Icon: TriangleAlert, tone: styles.warning },
  unchecked: { Icon: CircleHelp, tone: styles.info },
  'best-practice': { Icon: Lightbulb, tone: styles.info },
  information: { Icon: Info, tone: styles.info },
};

function CauseRow({ cause, outOf }: { readonly cause: Cause; readonly outOf: number }): ReactNode {
  const words = useWords();
  const { severity, path, source, resources, resourceType, samples } = cause;
  const { Icon, tone } = LOOKS[severity];
  const describe = ({ issue }: Sample): string => describeIssue(issue, words.language);
  const [headline] = samples.map(describe);
  return (
    <details className={styles.cause}>
      <summary>
        <ChevronRight aria-hidden size={14} className={styles.chevron} />
        <Icon aria-hidden size={15} className={tone} />
        <span className={styles.what}>
          <span>{headline}</span>
          <code>{path}</code>
        </span>
        <span className={styles.count}>
          <strong>{words.number(resources)}</strong>
          <span>{words.shareOf(words.percent(resources / outOf), resourceType)}</span>
        </span>
      </summary>
      <div className={styles.samples}>
        {source && (
          <p>
            {words.ruleFrom}{' '}
            <a href={profileHref({ id: source.url, packageId: source.packageId }, source.elementId)}>
              {source.name} · {source.elementId}
            </a>
          </p>
        )}
        <p>{words.samples(samples.length, resources)}</p>
        <ul>
          {samples.map((sample, index) => (
            <li key={index}>
              <Button size="sm" variant="ghost" icon={SquarePen} onPress={() => void openSample(sample, resourceType)}>
                {sample.name}
              </Button>
              <span>{describePlace(sample, words.language)}</span>
              {describe(sample) !== headline && <span>{describe(sample)}</span>}
            </li>
          ))}
        </ul>
      </div>
    </details>
  );
}

export function CauseList({ report: { causes, profiles } }: { readonly report: ConformanceReport }): ReactNode {
  const words = useWords();
  const [chosen, setChosen] = useState<Cause['severity']>();
  const [limit, setLimit] = useState(PAGE_SIZE);
  const of = (wanted: Cause['severity'] | undefined): Cause[] => causes.filter(({ severity }) => severity === wanted);
  const present = SEVERITIES.filter((severity) => of(severity).length > 0);
  const severity = present.find((one) => one === chosen) ?? present[0];
  const shown = of(severity);
  const outOf = (type: string): number =>
    profiles.reduce((sum, one) => sum + (one.resourceType === type ? one.resources : 0), 0);
  const options = present.map((id) => ({ id, label: `${words.severities[id]} ${words.number(of(id).length)}` }));
  return (
    <Card
      title={words.causes}
      actions={
        severity && (
          <SegmentedControl
            label={words.severity}
            className={styles.severities}
            options={options}
            value={severity}
            onChange={setChosen}
          />
        )
      }
    >
      {shown.length === 0 ? (
        <p>{words.noIssues}</p>
      ) : (
        <div className={styles.causes}>
          {shown.slice(0, limit).map((cause, index) => (
            <CauseRow key={`${severity} ${index}`} cause={cause} outOf={outOf(cause.resourceType)} />
          ))}
        </div>
      )}
      {shown.length > limit && (
        <Button onPress={() => setLimit(limit + 4 * PAGE_SIZE)}>{words.showMore(shown.length - limit)}</Button>
      )}
    </Card>
  );
}
