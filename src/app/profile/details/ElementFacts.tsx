import { memo, type ReactNode } from 'react';
import type { Aspect } from '../../../fhir/views/aspects.ts';
import type { ElementDetail, Fact } from '../../../fhir/views/details.ts';
import type { Header } from '../../../fhir/views/header.ts';
import type { Link } from '../../../fhir/views/links.ts';
import type { Setting } from '../../../fhir/views/provenance.ts';
import { aspectNames, detailMessages } from '../../../messages/element-details.ts';
import { useMessages } from '../../settings/language.ts';
import { linkHref } from '../links.ts';
import styles from './details.module.css';
import { ValueView } from './ValueView.tsx';

export const isLinkTo = (link: Link | undefined, header: Header): boolean =>
  link?.canonical === header.url && link.packageId === header.package.id;

function Origin({ setting, header }: { readonly setting: Setting; readonly header: Header }): ReactNode {
  const messages = useMessages(detailMessages);
  const { by, elementId } = setting;
  if (isLinkTo(by, header)) return <span className={styles.here}>{messages.setHere}</span>;
  return (
    <a href={linkHref(by, elementId)} title={messages.setBy(by.name)} className={styles.origin}>
      {by.name}
    </a>
  );
}

interface FactViewProps {
  readonly aspect: Aspect;
  readonly fact: Fact;
  readonly header: Header;
  /** Left unsaid when it is that of the value just above. */
  readonly isOriginRepeated: boolean;
}

function FactView({ aspect, fact: { value, history }, header, isOriginRepeated }: FactViewProps): ReactNode {
  const messages = useMessages(detailMessages);
  const [latest, ...earlier] = history;
  const past = earlier.map((setting, at) => (
    <div key={at} className={styles.past}>
      <Origin setting={setting} header={header} />
      <span className={styles.before}>{messages.before}</span>
      <ValueView aspect={aspect} value={setting.value} packageId={setting.by.packageId} />
    </div>
  ));
  return (
    <dd>
      {latest && !isOriginRepeated && <Origin setting={latest} header={header} />}
      <ValueView aspect={aspect} value={value} packageId={latest?.by.packageId} />
      {past}
    </dd>
  );
}

/** Every field of an element, each with the ancestor that set it and what it was before. */
export const ElementFacts = memo(function ElementFacts(props: {
  readonly detail: ElementDetail;
  readonly header: Header;
}): ReactNode {
  const { detail, header } = props;
  const names = useMessages(aspectNames);
  const messages = useMessages(detailMessages);
  const originOf = (fact: Fact | undefined): string | undefined => fact?.history[0]?.by.canonical;
  return (
    <dl className={styles.facts}>
      {detail.aspects.map(({ aspect, facts }) => (
        <div key={aspect} data-aspect={aspect}>
          <dt>{names[aspect]}</dt>
          {facts.map((fact, at) => (
            <FactView
              key={at}
              {...{ aspect, fact, header }}
              isOriginRepeated={originOf(fact) === originOf(facts[at - 1])}
            />
          ))}
        </div>
      ))}
      {detail.remarks.length > 0 && (
        <div>
          <dt>{messages.notes}</dt>
          {detail.remarks.map((remark) => (
            <dd key={remark}>{messages.remarks[remark]}</dd>
          ))}
        </div>
      )}
    </dl>
  );
});
