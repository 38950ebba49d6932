import { useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import type { ProfileDetails } from '../../../fhir/views/details.ts';
import type { Header } from '../../../fhir/views/header.ts';
import type { Link } from '../../../fhir/views/links.ts';
import { bindingLines, invariantLines, mappingTables } from '../../../fhir/views/tables.ts';
import { tableMessages } from '../../../messages/element-table.ts';
import { profileMessages } from '../../../messages/profile.ts';
import { useMessages } from '../../settings/language.ts';
import { SegmentedControl } from '../../ui/SegmentedControl.tsx';
import { Answer } from '../common/Answer.tsx';
import { DataTable } from '../common/DataTable.tsx';
import { DefinitionLink } from '../common/DefinitionLink.tsx';
import { ElementId } from '../common/ElementId.tsx';
import layout from '../common/layout.module.css';
import { ShortList } from '../common/ShortList.tsx';
import { MissingLinks } from '../common/values.tsx';
import { isLinkTo } from '../details/ElementFacts.tsx';
import { InvariantRule, Severity } from '../details/ValueView.tsx';
import { profileHref } from '../links.ts';
import { detailsQuery } from '../queries.ts';
import type { TabProps } from './ElementsTab.tsx';

const elementLink = ({ address }: Header, id: string): ReactNode => (
  <a href={profileHref(address, id)} className={layout.wrapping}>
    <ElementId id={id} />
  </a>
);

interface RuleTableProps {
  readonly header: Header;
  readonly label: string;
  readonly columns: readonly string[];
  readonly linesOf: (details: ProfileDetails) => { readonly setBy: Link | undefined; readonly cells: ReactNode[] }[];
}

/** Rules with the ancestor that set each, which can be narrowed to the profile's own. */
function RuleTable({ header, label, columns, linesOf }: RuleTableProps): ReactNode {
  const messages = useMessages(profileMessages);
  const [scope, setScope] = useState<'everything' | 'ownOnly'>('everything');
  const scopes = (['everything', 'ownOnly'] as const).map((id) => ({ id, label: messages[id] }));
  const table = (details: ProfileDetails): ReactNode => {
    const lines = linesOf(details)
      .filter(({ setBy }) => scope === 'everything' || isLinkTo(setBy, header))
      .map(({ setBy, cells }) => [...cells, setBy && <DefinitionLink to={setBy}>{setBy.name}</DefinitionLink>]);
    if (lines.length === 0) return <p className={layout.muted}>{messages.nothing}</p>;
    return <DataTable label={label} columns={[...columns, messages.columns.setBy]} lines={lines} />;
  };
  return (
    <>
      <div className={`${layout.toolbar} no-print`}>
        <SegmentedControl label={messages.scope} options={scopes} value={scope} onChange={setScope} />
      </div>
      <Answer to={useQuery(detailsQuery(header.address))}>{table}</Answer>
    </>
  );
}

export function BindingsTab({ profile: { header } }: TabProps): ReactNode {
  const { tabs, columns } = useMessages(profileMessages);
  const { strengths } = useMessages(tableMessages);
  return (
    <RuleTable
      header={header}
      label={tabs.bindings}
      columns={[columns.element, columns.strength, columns.valueSet]}
      linesOf={(details) =>
        bindingLines(details).map(({ elementId, binding: { strength, valueSet }, setBy }) => ({
          setBy,
          cells: [
            elementLink(header, elementId),
            strengths[strength] ?? strength,
            valueSet && (
              <div className={layout.wrapping}>
                <DefinitionLink to={valueSet} />
                <div className={layout.muted}>
                  <code>{valueSet.canonical}</code>
                </div>
                <MissingLinks links={[valueSet]} />
              </div>
            ),
          ],
        }))
      }
    />
  );
}

export function ConstraintsTab({ profile: { header } }: TabProps): ReactNode {
  const { tabs, columns } = useMessages(profileMessages);
  return (
    <RuleTable
      header={header}
      label={tabs.constraints}
      columns={[columns.key, columns.rule, columns.elements]}
      linesOf={(details) =>
        invariantLines(details).map(({ invariant, elementIds, setBy }) => ({
          setBy,
          cells: [
            <>
              <div>
                <strong>{invariant.key}</strong>
              </div>
              <Severity of={invariant.severity} />
            </>,
            <InvariantRule invariant={invariant} />,
            <ShortList limit={2} items={elementIds.map((id) => elementLink(header, id))} />,
          ],
        }))
      }
    />
  );
}

export function MappingsTab({ profile: { header } }: TabProps): ReactNode {
  const { columns, nothing } = useMessages(profileMessages);
  const sections = (details: ProfileDetails): ReactNode => {
    const tables = mappingTables(details);
    if (tables.length === 0) return <p className={`${layout.section} ${layout.muted}`}>{nothing}</p>;
    return tables.map(({ target: { identity, name = identity, uri, comment }, lines }) => (
      <section key={identity} className={layout.section}>
        <h2>{name}</h2>
        <p className={`${layout.muted} ${layout.wrapping}`}>
          <code>{uri}</code> {comment}
        </p>
        <DataTable
          label={name}
          columns={[columns.element, columns.map]}
          lines={lines.map((line) => [
            elementLink(header, line.elementId),
            <span className={layout.wrapping}>
              <code>{line.map}</code> <span className={layout.muted}>{line.comment}</span>
            </span>,
          ])}
        />
      </section>
    ));
  };
  return <Answer to={useQuery(detailsQuery(header.address))}>{sections}</Answer>;
}
