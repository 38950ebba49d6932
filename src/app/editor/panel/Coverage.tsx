import { useQuery } from '@tanstack/react-query';
import { Check, CircleAlert, CircleDashed, CircleMinus } from 'lucide-react';
import { memo, useCallback, useMemo, useState, type ReactNode } from 'react';
import type { Coverage as CoverageData } from '../../../fhir/authoring/coverage.ts';
import type { ProfileView } from '../../../fhir/views/profile.ts';
import { rowsMatching } from '../../../fhir/views/row-tree.ts';
import { panelMessages } from '../../../messages/editor-panel.ts';
import { editorMessages } from '../../../messages/editor.ts';
import type { AppliedProfile } from '../../../worker/editor/report.ts';
import { engine } from '../../engine/engine.ts';
import { profileQuery } from '../../profile/queries.ts';
import { ElementTable } from '../../profile/table/ElementTable.tsx';
import { useMessages } from '../../settings/language.ts';
import { useStore } from '../../store.ts';
import { Badge } from '../../ui/Badge.tsx';
import { Failure } from '../../ui/Failure.tsx';
import { SegmentedControl } from '../../ui/SegmentedControl.tsx';
import { Select } from '../../ui/Select.tsx';
import { PageSpinner } from '../../ui/Spinner.tsx';
import { attempt } from '../actions.ts';
import type { CheckResult, EditorDocument } from '../document/editor-document.ts';
import { paneToFocus } from '../layout.ts';
import styles from './Panel.module.css';
import { useAnswer } from './use-answer.ts';

const FILTERS = ['relevant', 'gaps', 'all'] as const;
type Filter = (typeof FILTERS)[number];

const LOOKS = {
  filled: { tone: 'success', icon: Check },
  missing: { tone: 'danger', icon: CircleMinus },
  wrong: { tone: 'danger', icon: CircleAlert },
  /** A must-support element that is optional and has no value. */
  empty: { tone: 'warning', icon: CircleDashed },
} as const;

interface Mark {
  readonly status: keyof typeof LOOKS;
  readonly count: number;
}
type Marks = ReadonlyMap<string, Mark>;

function marksOf({ elements, mustSupport }: CoverageData): Marks {
  return new Map<string, Mark>([
    ...mustSupport.empty.map((id) => [id, { status: 'empty', count: 0 }] as const),
    ...Object.entries(elements).flatMap(([id, mark]) =>
      mark ? [[id, { status: mark.status, count: mark.count }] as const] : [],
    ),
  ]);
}

interface TableProps {
  readonly view: ProfileView;
  readonly marks: Marks;
  readonly filter: Filter;
  readonly onSelect: (id: string | undefined) => void;
}

/** Most keys change a value but no mark, and the table is long: it is rendered again only when a mark changes. */
const Table = memo(
  function Table({ view, marks, filter, onSelect }: TableProps): ReactNode {
    const messages = useMessages(panelMessages);
    const rows = rowsMatching(view.rows, ({ id }) => {
      const status = marks.get(id)?.status;
      return filter === 'all' || (status !== undefined && (filter === 'relevant' || status !== 'filled'));
    });
    if (rows.length === 0) return <p className={styles.nothing}>{messages.noGaps}</p>;
    const cell = ({ id }: { readonly id: string }): ReactNode => {
      const mark = marks.get(id);
      return (
        mark && (
          <Badge {...LOOKS[mark.status]}>
            {messages.statuses[mark.status]}
            {mark.count > 1 && ` ×${mark.count}`}
          </Badge>
        )
      );
    };
    const extraColumn = { title: messages.inInstance, cell };
    return (
      <ElementTable address={view.header.address} label={messages.coverage} {...{ rows, extraColumn, onSelect }} />
    );
  },
  (before, after) =>
    before.view === after.view &&
    before.filter === after.filter &&
    JSON.stringify([...before.marks]) === JSON.stringify([...after.marks]),
);

function MustSupport({ filled, empty }: CoverageData['mustSupport']): ReactNode {
  const messages = useMessages(panelMessages);
  const total = filled.length + empty.length;
  if (total === 0) return <span className={styles.quiet}>{messages.noSupported}</span>;
  return (
    <>
      <span aria-hidden className={styles.meter}>
        <span style={{ width: `${(100 * filled.length) / total}%` }} />
      </span>
      {messages.supported(filled.length, total)}
    </>
  );
}

interface ProfileCoverageProps {
  readonly document: EditorDocument;
  readonly profile: AppliedProfile;
  readonly children: ReactNode;
}

function ProfileCoverage({ document, profile, children }: ProfileCoverageProps): ReactNode {
  const messages = useMessages(panelMessages);
  const [filter, setFilter] = useState<Filter>('relevant');
  const {
    data: view,
    error: viewError,
    refetch,
  } = useQuery(profileQuery({ id: profile.url, packageId: profile.packageId }));
  const ask = useCallback(({ state }: CheckResult) => engine.coverage(state, profile), [profile]);
  const { value: coverage, error, retry } = useAnswer(document, ask);
  const marks = useMemo(() => coverage && marksOf(coverage), [coverage]);
  const goTo = async (id: string | undefined): Promise<void> => {
    const state = document.state.get();
    const range = id === undefined ? undefined : (await engine.coverage(state, profile)).elements[id]?.range;
    if (range) document.reveal({ range, pointer: await engine.pointerAt(state, range.start), focus: paneToFocus() });
  };
  if (error || viewError)
    return <Failure error={error ?? viewError} onRetry={error ? retry : refetch} className={styles.notice} />;
  if (!coverage || !marks || !view || !('rows' in view)) return <PageSpinner />;
  return (
    <>
      <div className={styles.bar}>
        {children}
        <SegmentedControl
          label={messages.rows}
          options={FILTERS.map((id) => ({ id, label: messages.rowFilters[id] }))}
          value={filter}
          onChange={setFilter}
        />
        <MustSupport {...coverage.mustSupport} />
      </div>
      <div className={styles.scroller}>
        <Table view={view} marks={marks} filter={filter} onSelect={(id) => attempt(goTo(id))} />
      </div>
    </>
  );
}

/** The profile's element table, with what the instance fills, lacks and gets wrong. */
export function Coverage({ document }: { readonly document: EditorDocument }): ReactNode {
  const { noCoverage } = useMessages(panelMessages);
  const { profile: label } = useMessages(editorMessages);
  const profiles = useStore(document.profiles);
  const [chosen, setChosen] = useState<string>();
  const profile = profiles.find(({ url }) => url === chosen) ?? profiles[0];
  if (!profile) return <p className={styles.nothing}>{noCoverage}</p>;
  const options = profiles.map(({ url, name }) => ({ id: url, label: name }));
  return (
    <ProfileCoverage key={profile.url} document={document} profile={profile}>
      {options.length > 1 && <Select aria-label={label} options={options} value={profile.url} onChange={setChosen} />}
    </ProfileCoverage>
  );
}
