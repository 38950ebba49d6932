import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { SearchX } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Address } from '../../fhir/views/links.ts';
import type { CodeLine, CodePage, TerminologyType } from '../../fhir/views/terminology.ts';
import { definitionMessages } from '../../messages/definition.ts';
import { terminologyPageMessages } from '../../messages/terminology-page.ts';
import { engine } from '../engine/engine.ts';
import { AddPackageButton } from '../packages/AddPackageButton.tsx';
import { Answer } from '../profile/common/Answer.tsx';
import { DataTable } from '../profile/common/DataTable.tsx';
import layout from '../profile/common/layout.module.css';
import { Markdown } from '../profile/common/Markdown.tsx';
import { MessageText } from '../profile/common/MessageText.tsx';
import { ShortList } from '../profile/common/ShortList.tsx';
import { useLanguage, useMessages } from '../settings/language.ts';
import { Badge } from '../ui/Badge.tsx';
import { Button } from '../ui/Button.tsx';
import { EmptyState } from '../ui/EmptyState.tsx';
import { Notice } from '../ui/Notice.tsx';
import { SearchField } from '../ui/SearchField.tsx';
import styles from './terminology.module.css';

const PAGE_SIZE = 300;
const DEEPEST_INDENT = 10;

function Codes({ type, codes }: { readonly type: TerminologyType; readonly codes: readonly CodeLine[] }): ReactNode {
  const messages = useMessages(terminologyPageMessages);
  const columns: [title: string, isShown: boolean, cell: (line: CodeLine) => ReactNode][] = [
    [
      messages.code,
      true,
      ({ code, depth }) => (
        <code className={styles.code} style={{ paddingLeft: `${Math.min(depth, DEEPEST_INDENT)}em` }}>
          {code}
        </code>
      ),
    ],
    [
      messages.display,
      true,
      ({ display, otherNames, isAbstract, isInactive }) => (
        <>
          {display} {isAbstract && <Badge>{messages.isAbstract}</Badge>}{' '}
          {isInactive && <Badge tone="warning">{messages.isInactive}</Badge>}
          {otherNames.map(({ value, language }) => (
            <div key={value} lang={language} className={layout.muted}>
              {value}
            </div>
          ))}
        </>
      ),
    ],
    [
      messages.definition,
      codes.some(({ definition }) => definition),
      ({ definition }) => definition && <Markdown of={definition} />,
    ],
    [
      messages.properties,
      codes.some(({ properties }) => properties.length > 0),
      ({ properties }) => properties.length > 0 && <code className={styles.aside}>{properties.join('\n')}</code>,
    ],
    [messages.system, type === 'ValueSet', ({ system }) => <code className={styles.aside}>{system}</code>],
  ];
  const shown = columns.filter(([, isShown]) => isShown);
  return (
    <DataTable
      label={messages.codes}
      columns={shown.map(([title]) => title)}
      lines={codes.map((line) => shown.map(([, , cell]) => cell(line)))}
    />
  );
}

function Gaps({ gaps }: Pick<CodePage, 'gaps'>): ReactNode {
  const { incomplete } = useMessages(terminologyPageMessages);
  const packages = [...new Set(gaps.flatMap((gap) => gap.package ?? []))];
  const action = packages.map((reference) => <AddPackageButton key={reference} reference={reference} />);
  return (
    <Notice tone="warning" title={incomplete} action={action.length > 0 && action} className={styles.gaps}>
      <ShortList
        limit={3}
        items={gaps.map(({ why }) => (
          <MessageText of={why} />
        ))}
      />
    </Notice>
  );
}

interface CodeTableProps {
  readonly type: TerminologyType;
  readonly address: Address;
  readonly filter: string;
  readonly onFilter: (filter: string) => void;
}

export function CodeTable({ type, address, filter, onFilter }: CodeTableProps): ReactNode {
  const language = useLanguage();
  const messages = terminologyPageMessages[language];
  const [count, setCount] = useState(PAGE_SIZE);
  const options = { filter, language, count };
  const query = useQuery({
    queryKey: ['code-page', type, address, options],
    queryFn: () => engine.codePage(type, address, options),
    placeholderData: keepPreviousData,
  });
  const search = (text: string): void => {
    setCount(PAGE_SIZE);
    onFilter(text);
  };
  const { data: page } = query;
  return (
    <>
      <div className={layout.toolbar}>
        <SearchField label={messages.search} value={filter} onChange={search} className={`${layout.search} no-print`} />
        <span role="status" className={layout.muted}>
          {page && (page.gaps.length > 0 ? messages.knownCount : messages.count)(page.total)}
        </span>
      </div>
      <Answer to={query}>
        {({ codes, total, gaps }) => (
          <>
            {gaps.length > 0 && <Gaps gaps={gaps} />}
            {total > 0 && <Codes type={type} codes={codes} />}
            {total === 0 && <EmptyState icon={SearchX} title={filter ? messages.noMatch : messages.noCode} />}
            {total > codes.length && (
              <div className={layout.toolbar}>
                <Button onPress={() => setCount(count * 2)}>
                  {definitionMessages[language].showMore(Math.min(codes.length, total - codes.length))}
                </Button>
              </div>
            )}
          </>
        )}
      </Answer>
    </>
  );
}
