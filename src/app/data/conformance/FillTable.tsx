import { ChartLine } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { rowsMatching } from '../../../fhir/views/row-tree.ts';
import type { ElementRow } from '../../../fhir/views/rows.ts';
import type { ProfileReport } from '../../../warehouse/conformance/check.ts';
import { ElementTable } from '../../profile/table/ElementTable.tsx';
import { Card } from '../../ui/Card.tsx';
import { IconButton } from '../../ui/IconButton.tsx';
import { Select } from '../../ui/Select.tsx';
import { Switch } from '../../ui/Switch.tsx';
import { useWords } from '../words.ts';
import styles from './conformance.module.css';

interface FillTableProps {
  readonly profiles: readonly ProfileReport[];
  readonly onFollow: (elementId: string) => void;
}

/** A profile's element table, with the share of resources that fill each row. */
export function FillTable({ profiles, onFollow }: FillTableProps): ReactNode {
  const words = useWords();
  const [position, setPosition] = useState(0);
  const [hidesUnused, setHidesUnused] = useState(true);
  const shown = profiles[position] ?? profiles[0];
  const { rows, countOf } = useMemo(() => {
    const elements = shown?.elements ?? [];
    const counts = new Map<string | undefined, number>(elements.map(({ id, filled }) => [id, filled]));
    const countOf = (id: string | undefined): number => counts.get(id) ?? 0;
    // What the profile asks for in vain stays in view.
    const isInUse = ({ id, parentId, min, flags }: ElementRow): boolean =>
      countOf(id) > 0 || ((min > 0 || flags.includes('mustSupport')) && countOf(parentId) > 0);
    return { rows: hidesUnused ? rowsMatching(elements, isInUse) : elements, countOf };
  }, [shown, hidesUnused]);
  if (!shown?.profile) return null;

  const cell = ({ id, parentId }: ElementRow): ReactNode => {
    const filled = countOf(id);
    return (
      <span className={styles.rate}>
        <span className={styles.track}>
          <span style={{ width: `${(100 * filled) / shown.resources}%` }} />
        </span>
        <span title={words.resources(filled)}>{words.percent(filled / shown.resources)}</span>
        {parentId && filled > 0 && (
          <IconButton size="sm" icon={ChartLine} label={words.followElement(id)} onPress={() => onFollow(id)} />
        )}
      </span>
    );
  };
  const actions = (
    <>
      <Switch isSelected={hidesUnused} onChange={setHidesUnused}>
        {words.hideEmpty}
      </Switch>
      <Select
        aria-label={words.profile}
        className={styles.profile}
        options={profiles.map(({ profile, resources }, index) => ({
          id: `${index}`,
          label: profile?.name ?? '',
          description: words.resources(resources),
        }))}
        value={`${profiles.indexOf(shown)}`}
        onChange={(id) => setPosition(Number(id))}
      />
    </>
  );
  const { url, packageId } = shown.profile;
  return (
    <Card title={words.fillRates} description={words.fillHelp(shown.resources)} actions={actions}>
      <div className={styles.elements}>
        <ElementTable
          key={position}
          address={{ id: url, packageId }}
          rows={rows}
          label={words.fillRates}
          extraColumn={{ title: words.filled, cell }}
        />
      </div>
    </Card>
  );
}
