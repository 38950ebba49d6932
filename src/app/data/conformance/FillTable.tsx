import { ChartLine } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { ProfileReport } from '../../../warehouse/conformance/check.ts';
import type { FillRow } from '../../../warehouse/conformance/fill.ts';
import { Badge } from '../../ui/Badge.tsx';
import { Card } from '../../ui/Card.tsx';
import { classNames } from '../../ui/class-names.ts';
import { IconButton } from '../../ui/IconButton.tsx';
import { Select } from '../../ui/Select.tsx';
import { Switch } from '../../ui/Switch.tsx';
import table from '../table.module.css';
import { useWords } from '../words.ts';
import styles from './conformance.module.css';

interface FillTableProps {
  readonly profiles: readonly ProfileReport[];
  readonly onFollow: (elementId: string) => void;
}

/** The rows that some resource fills, and under them those that the profile asks for in vain. */
function inUse(rows: readonly FillRow[]): FillRow[] {
  return rows.filter(({ filled, depth, isRequired, mustSupport }, index) => {
    const parent = (): FillRow | undefined => rows.slice(0, index).findLast((row) => row.depth < depth);
    return filled > 0 || ((isRequired || mustSupport) && parent()?.filled !== 0);
  });
}

/** A profile's element table, with the share of resources that fill each row. */
export function FillTable({ profiles, onFollow }: FillTableProps): ReactNode {
  const words = useWords();
  const [position, setPosition] = useState(0);
  const [hidesEmpty, setHidesEmpty] = useState(true);
  const shown = profiles[position] ?? profiles[0];
  if (!shown) return null;
  const rows = hidesEmpty ? inUse(shown.elements) : shown.elements;
  const actions = (
    <>
      <Switch isSelected={hidesEmpty} onChange={setHidesEmpty}>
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
  return (
    <Card title={words.fillRates} description={words.fillHelp} actions={actions}>
      <div className={table.scroller}>
        <table aria-label={words.fillRates} className={table.table}>
          <thead>
            <tr>
              <th scope="col">{words.elementColumn}</th>
              <th scope="col">{words.cardinality}</th>
              <th scope="col">{words.filled}</th>
              <th scope="col" className={table.number}>
                {words.resourcesColumn}
              </th>
              <th scope="col">{words.description}</th>
              <th scope="col">
                <span className="visually-hidden">{words.overTime}</span>
              </th>
            </tr>
          </thead>
          <tbody>
            {rows.map(({ id, name, depth, cardinality, isRequired, mustSupport, short, filled }) => (
              <tr key={id} data-element-id={id} className={filled === 0 ? table.dim : undefined}>
                <th scope="row" aria-label={id}>
                  <span className={styles.element}>
                    <span className={styles.indent} style={{ width: `${depth}rem` }} />
                    {name}
                    {mustSupport && (
                      <Badge tone="danger" title={words.mustSupport}>
                        S
                      </Badge>
                    )}
                  </span>
                </th>
                <td className={classNames(isRequired && styles.required)}>{depth > 0 && cardinality}</td>
                <td>
                  <span className={styles.rate}>
                    <span className={styles.track}>
                      <span style={{ width: `${(100 * filled) / shown.resources}%` }} />
                    </span>
                    {words.percent(filled / shown.resources)}
                  </span>
                </td>
                <td className={table.number}>{words.number(filled)}</td>
                <td className={styles.short}>{short?.[words.language] ?? short?.en}</td>
                <td>
                  {depth > 0 && filled > 0 && (
                    <IconButton
                      size="sm"
                      icon={ChartLine}
                      label={words.followElement(id)}
                      onPress={() => onFollow(id)}
                    />
                  )}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </Card>
  );
}
