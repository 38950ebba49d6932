import { Equal } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Change } from '../../fhir/views/compare/changes.ts';
import type { Comparison } from '../../fhir/views/compare/compare.ts';
import { compareMessages } from '../../messages/compare.ts';
import { ElementId } from '../profile/common/ElementId.tsx';
import layout from '../profile/common/layout.module.css';
import { profileHref } from '../profile/links.ts';
import { useMessages } from '../settings/language.ts';
import { EmptyState } from '../ui/EmptyState.tsx';
import { Notice } from '../ui/Notice.tsx';
import { SegmentedControl } from '../ui/SegmentedControl.tsx';
import { ChangeRow } from './ChangeRow.tsx';
import styles from './compare.module.css';

export const SCOPES = ['breaking', 'rules', 'all'] as const;
type Scope = (typeof SCOPES)[number];

const IS_IN_SCOPE: Record<Scope, (change: Change) => boolean> = {
  breaking: ({ canBreak }) => canBreak,
  rules: ({ effect }) => effect !== 'wording',
  all: () => true,
};

interface ComparisonReportProps {
  readonly comparison: Comparison;
  /** The rules by default, if any has changed. */
  readonly scope: Scope | undefined;
  readonly onScope: (scope: Scope) => void;
}

export function ComparisonReport({ comparison, scope: asked, onScope }: ComparisonReportProps): ReactNode {
  const messages = useMessages(compareMessages);
  const { before, after, elements } = comparison;
  if (elements.length === 0 && comparison.isSameType) return <EmptyState icon={Equal} title={messages.identical} />;
  const countIn = (scope: Scope): number =>
    elements.flatMap(({ changes }) => changes).filter(IS_IN_SCOPE[scope]).length;
  const scope = asked ?? (countIn('rules') > 0 ? 'rules' : 'all');
  const breaking = countIn('breaking');
  const verdict = breaking > 0 ? messages.breaks(breaking) : messages.safe;
  const shown = elements
    .map((element) => ({ ...element, changes: element.changes.filter(IS_IN_SCOPE[scope]) }))
    .filter(({ changes }) => changes.length > 0);
  return (
    <div>
      <Notice tone={breaking > 0 || !comparison.isSameType ? 'warning' : 'success'}>
        {comparison.isSameType ? verdict : messages.otherType}
      </Notice>
      <div className={layout.toolbar}>
        <SegmentedControl
          label={messages.show}
          options={SCOPES.map((id) => ({ id, label: `${messages.scopes[id]} (${countIn(id)})` }))}
          value={scope}
          onChange={onScope}
        />
        <span className={layout.muted}>{messages.legend}</span>
      </div>
      {shown.length === 0 ? (
        <EmptyState icon={Equal} title={messages.noneShown} />
      ) : (
        <table aria-label={messages.title} className={`${layout.table} ${styles.changes}`}>
          <thead>
            <tr>
              {[messages.change, messages.before, messages.after, messages.effect].map((column) => (
                <th key={column}>{column}</th>
              ))}
            </tr>
          </thead>
          {shown.map(({ beforeId, afterId, changes }) => {
            const id = afterId ?? beforeId ?? '';
            return (
              <tbody key={`${beforeId} ${afterId}`} data-element-id={id}>
                <tr>
                  <th colSpan={4} scope="rowgroup">
                    <a href={profileHref((afterId ? after : before).address, id)}>
                      <ElementId id={id} />
                    </a>
                  </th>
                </tr>
                {changes.map((change, at) => (
                  <ChangeRow key={at} change={change} />
                ))}
              </tbody>
            );
          })}
        </table>
      )}
    </div>
  );
}
