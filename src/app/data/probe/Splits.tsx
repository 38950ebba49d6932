import { Plus, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { type Grouping, type GroupKey, groupKeys, isQualityProbe } from '../../../warehouse/probes/spec.ts';
import { Button } from '../../ui/Button.tsx';
import { IconButton } from '../../ui/IconButton.tsx';
import { Menu, MenuItem } from '../../ui/Menu.tsx';
import { SegmentedControl } from '../../ui/SegmentedControl.tsx';
import { useSession } from '../session.ts';
import side from '../side.module.css';
import { useWords } from '../words.ts';
import { editSpec } from './actions.ts';
import { ListField } from './ListField.tsx';
import { PatternList } from './PatternList.tsx';
import styles from './probe.module.css';

const RANGES = [
  { key: 'length_of_stay', field: 'lengthsOfStay', suggested: [1, 7] },
  { key: 'age_range', field: 'ages', suggested: [18, 65] },
] as const;

interface SplitProps {
  readonly name: string;
  readonly mode?: ReactNode;
  readonly onRemove: () => void;
  readonly children: ReactNode;
}

function Split({ name, mode, onRemove, children }: SplitProps): ReactNode {
  const words = useWords();
  return (
    <div role="group" aria-label={name} className={styles.split}>
      <div className={side.heading}>
        <span>{name}</span>
        {mode}
        <IconButton size="sm" icon={X} label={words.remove(name)} onPress={onRemove} />
      </div>
      {children}
    </div>
  );
}

/** The key columns that cut each site's data into series. */
export function Splits(): ReactNode {
  const words = useWords();
  const { spec } = useSession();
  // A range stays on show while its field is being retyped.
  const [edited, setEdited] = useState<readonly string[]>([]);
  const keys = groupKeys(spec.probe);
  const ranges = isQualityProbe(spec.probe) ? [] : RANGES;
  const isShown = ({ field }: (typeof RANGES)[number]): boolean => spec[field].length > 0 || edited.includes(field);
  const group = (key: GroupKey, grouping: Grouping | undefined): void =>
    editSpec({ groups: { ...spec.groups, [key]: grouping } });
  const [freeKeys, freeRanges] = [keys.filter((key) => !spec.groups[key]), ranges.filter((range) => !isShown(range))];
  return (
    <div className={side.section}>
      <div className={side.heading}>
        <h2>{words.splitBy}</h2>
        <Menu
          trigger={
            <Button size="sm" variant="ghost" icon={Plus} isDisabled={freeKeys.length + freeRanges.length === 0}>
              {words.addSplit}
            </Button>
          }
        >
          {freeRanges.map(({ key, field, suggested }) => (
            <MenuItem key={key} onAction={() => editSpec({ [field]: suggested })}>
              {words.keys[key]}
            </MenuItem>
          ))}
          {freeKeys.map((key) => (
            <MenuItem key={key} onAction={() => group(key, 'values')}>
              {words.keys[key]}
            </MenuItem>
          ))}
        </Menu>
      </div>
      {keys.map((key) => {
        const grouping = spec.groups[key];
        const mode = (
          <SegmentedControl
            label={words.keys[key]}
            className={styles.mode}
            options={[
              { id: 'values', label: words.groupings.values },
              { id: 'patterns', label: words.groupings.patterns },
            ]}
            value={grouping === 'values' ? 'values' : 'patterns'}
            onChange={(id) => group(key, id === 'values' ? id : [{ label: words.everything, pattern: '.*' }])}
          />
        );
        return (
          grouping && (
            <Split key={key} name={words.keys[key]} mode={mode} onRemove={() => group(key, undefined)}>
              {grouping !== 'values' && <PatternList groups={grouping} onChange={(groups) => group(key, groups)} />}
            </Split>
          )
        );
      })}
      {ranges.filter(isShown).map(({ key, field }) => (
        <Split
          key={key}
          name={words.keys[key]}
          onRemove={() => {
            setEdited(edited.filter((other) => other !== field));
            editSpec({ [field]: [] });
          }}
        >
          <ListField
            aria-label={words.keys[key]}
            description={words.boundsHelp[key]}
            error={spec[field].every((bound) => bound >= 0) ? undefined : words.badBounds}
            initial={spec[field].map((bound) => words.significant(bound))}
            onChange={(bounds) => {
              setEdited([...new Set([...edited, field])]);
              editSpec({
                [field]: bounds.map((bound) => Number(words.language === 'fr' ? bound.replace(',', '.') : bound)),
              });
            }}
          />
        </Split>
      ))}
    </div>
  );
}
