import type { ReactNode } from 'react';
import { CORE_PACKAGE } from '../../../fhir/packages/package.ts';
import type { Aspect, Value } from '../../../fhir/views/aspects.ts';
import type { InvariantView } from '../../../fhir/views/rules.ts';
import { withFrenchRule } from '../../../messages/core-invariants.ts';
import { detailMessages } from '../../../messages/element-details.ts';
import { useMessages } from '../../settings/language.ts';
import { Badge } from '../../ui/Badge.tsx';
import { Markdown, SPECIFICATION } from '../common/Markdown.tsx';
import { Text } from '../common/Text.tsx';
import { Binding, JsonValue, linksOfTypes, MissingLinks, Slicing, Types } from '../common/values.tsx';
import styles from './details.module.css';

const SEVERITY_TONES = { error: 'danger', warning: 'warning', 'best-practice': 'info' } as const;

export function Severity({ of }: { readonly of: InvariantView['severity'] }): ReactNode {
  return <Badge tone={SEVERITY_TONES[of]}>{useMessages(detailMessages).severities[of]}</Badge>;
}

export function InvariantRule({ invariant }: { readonly invariant: InvariantView }): ReactNode {
  return (
    <>
      <Text of={invariant.human && withFrenchRule(invariant.human)} />
      <Text of={invariant.requirements} className={styles.remark} />
      <code className={styles.expression}>{invariant.expression}</code>
    </>
  );
}

interface ValueViewProps {
  readonly aspect?: Aspect;
  readonly value: Value;
  /** The package that the value is from, for its relative links. */
  readonly packageId?: string;
}

export function ValueView({ aspect, value, packageId }: ValueViewProps): ReactNode {
  const messages = useMessages(detailMessages);
  switch (value.kind) {
    case 'text':
      return <Text of={value.text} />;
    case 'markdown': {
      const site = packageId?.startsWith(`${CORE_PACKAGE}#`) ? SPECIFICATION : undefined;
      return <Markdown of={value.text} packageId={packageId} site={site} />;
    }
    case 'code':
      return (aspect === 'representation' && messages.representations[value.code]) || <code>{value.code}</code>;
    case 'flag':
      return value.isSet ? messages.yes : messages.no;
    case 'json':
      return (
        <>
          <JsonValue json={value.json} /> {value.label && `(${value.label})`}
        </>
      );
    case 'types':
      return (
        <>
          <Types types={value.types} />
          <MissingLinks links={linksOfTypes(value.types)} />
        </>
      );
    case 'binding':
      return (
        <>
          <Binding binding={value.binding} />
          <Text of={value.binding.description} className={styles.remark} />
          <MissingLinks links={[value.binding.valueSet]} />
        </>
      );
    case 'slicing':
      return (
        <>
          <Slicing slicing={value.slicing} />
          <Text of={value.slicing.description} className={styles.remark} />
        </>
      );
    case 'invariant':
      return (
        <>
          <strong>{value.invariant.key}</strong> <Severity of={value.invariant.severity} />{' '}
          <InvariantRule invariant={value.invariant} />
        </>
      );
    case 'obligation':
      return (
        <>
          <strong>{value.obligation.codes.join(', ')}</strong>
          <code className={styles.expression}>{value.obligation.actors.join('\n')}</code>
          {value.obligation.documentation && <Markdown of={value.obligation.documentation} packageId={packageId} />}
        </>
      );
    case 'mapping':
      return (
        <>
          <strong>{value.identity}</strong> <code>{value.map}</code>
          <span className={styles.remark}>{value.comment}</span>
        </>
      );
  }
}
