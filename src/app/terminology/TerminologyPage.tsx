import { useQuery } from '@tanstack/react-query';
import { useNavigate, useParams, useSearch } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import type { TerminologyType, TerminologyView } from '../../fhir/views/terminology.ts';
import { definitionMessages } from '../../messages/definition.ts';
import { detailMessages } from '../../messages/element-details.ts';
import { terminologyPageMessages } from '../../messages/terminology-page.ts';
import { useTypedParam } from '../catalogue/use-typed-param.ts';
import { engine } from '../engine/engine.ts';
import { AbsentDefinition } from '../profile/common/AbsentDefinition.tsx';
import { DefinitionHeader, HeaderFact } from '../profile/common/DefinitionHeader.tsx';
import { DefinitionLayout } from '../profile/common/DefinitionLayout.tsx';
import { DefinitionLink } from '../profile/common/DefinitionLink.tsx';
import { JsonView } from '../profile/common/JsonView.tsx';
import { ShortList } from '../profile/common/ShortList.tsx';
import { usageQuery } from '../profile/queries.ts';
import { useMessages } from '../settings/language.ts';
import { Notice } from '../ui/Notice.tsx';
import { PageSpinner } from '../ui/Spinner.tsx';
import { Tabs } from '../ui/Tabs.tsx';
import { CodeTable } from './CodeTable.tsx';
import { ComposeSentence } from './ComposeSentence.tsx';
import styles from './terminology.module.css';

const ROUTES = { ValueSet: '/value-set/$id', CodeSystem: '/code-system/$id' } as const;

function Terminology({ type, view }: { readonly type: TerminologyType; readonly view: TerminologyView }): ReactNode {
  const messages = useMessages(terminologyPageMessages);
  const { usedBy, sections, json } = useMessages(definitionMessages);
  const { yes, no } = useMessages(detailMessages);
  const { header, content, isCaseSensitive, supplements } = view;
  const search = useSearch({ from: ROUTES[type] });
  const navigate = useNavigate({ from: ROUTES[type] });
  const [filter, setFilter] = useTypedParam(search.q, (q) =>
    navigate({ search: (latest) => ({ ...latest, q }), replace: true }),
  );
  const { data: usage } = useQuery(usageQuery(type, header.address));
  const lists = {
    [messages.definition]: view.rules.map((rule) => <ComposeSentence rule={rule} />),
    [usedBy]: [...view.valueSets, ...(usage?.usedBy ?? [])].map((link) => <DefinitionLink to={link} />),
  };
  const tab = search.tab === 'json' ? 'json' : 'codes';
  const facts = (
    <>
      <HeaderFact name={messages.content}>{content && messages.contents[content]}</HeaderFact>
      <HeaderFact name={messages.caseSensitive}>
        {isCaseSensitive !== undefined && (isCaseSensitive ? yes : no)}
      </HeaderFact>
      <HeaderFact name={messages.supplements}>{supplements && <DefinitionLink to={supplements} />}</HeaderFact>
    </>
  );
  return (
    <DefinitionLayout header={header}>
      <DefinitionHeader header={header} facts={facts}>
        {content && content !== 'complete' && content !== 'supplement' && (
          <Notice tone="warning">{messages.partial}</Notice>
        )}
      </DefinitionHeader>
      <div className={styles.lists}>
        {Object.entries(lists).map(
          ([title, items]) =>
            items.length > 0 && (
              <section key={title}>
                <h2>{title}</h2>
                <ShortList items={items} limit={5} />
              </section>
            ),
        )}
      </div>
      <Tabs
        label={sections}
        tabs={[
          { id: 'codes', label: messages.codes },
          { id: 'json', label: json },
        ]}
        value={tab}
        onChange={(id) => void navigate({ search: (latest) => ({ ...latest, tab: id === 'json' ? id : undefined }) })}
      >
        {tab === 'json' ? (
          <JsonView type={type} header={header} />
        ) : (
          <CodeTable type={type} address={header.address} filter={filter} onFilter={setFilter} />
        )}
      </Tabs>
    </DefinitionLayout>
  );
}

function TerminologyPage({ type }: { readonly type: TerminologyType }): ReactNode {
  const { id } = useParams({ from: ROUTES[type] });
  const address = { id, packageId: useSearch({ from: ROUTES[type] }).package };
  const { data: answer } = useQuery({
    queryKey: ['terminology-page', type, address],
    queryFn: () => engine.terminologyPage(type, address),
    throwOnError: true,
  });
  if (!answer) return <PageSpinner />;
  if ('absent' in answer) return <AbsentDefinition id={id} {...answer} />;
  return <Terminology key={Object.values(answer.header.address).join()} type={type} view={answer} />;
}

export const ValueSetPage = (): ReactNode => <TerminologyPage type="ValueSet" />;
export const CodeSystemPage = (): ReactNode => <TerminologyPage type="CodeSystem" />;
