import { ArrowDown, ArrowUp, Check, Minus } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import type { EstimateColumn, Thresholds } from '../../../warehouse/models/estimates.ts';
import type { Line } from '../../../warehouse/results/curves.ts';
import { SITE_ID, SITE_NAME } from '../../../warehouse/results/predictor.ts';
import { Badge } from '../../ui/Badge.tsx';
import { Button } from '../../ui/Button.tsx';
import { Card } from '../../ui/Card.tsx';
import { Checkbox } from '../../ui/Checkbox.tsx';
import { SearchField } from '../../ui/SearchField.tsx';
import { Switch } from '../../ui/Switch.tsx';
import { Sparkline } from '../charts/Sparkline.tsx';
import { update, useSession } from '../session.ts';
import table from '../table.module.css';
import { useWords } from '../words.ts';
import type { Scale } from './scales.ts';
import { describeEstimate, describeKept, describeOutcome, isKept, lineName, varyingKeys } from './selection.ts';

const PAGE_SIZE = 60;

interface SiteTableProps {
  readonly lines: readonly Line[];
  readonly kept: readonly Line[];
  readonly scales: readonly Scale[];
  readonly thresholds: Thresholds;
}

interface Order {
  readonly column: EstimateColumn;
  readonly sign: 1 | -1;
}

function sorted(lines: readonly Line[], order: Order | undefined): readonly Line[] {
  if (!order) return lines;
  return lines.toSorted(({ estimate: a }, { estimate: b }) => {
    const [left = '', right = ''] = [a?.[order.column], b?.[order.column]];
    return left === right ? 0 : left < right ? -order.sign : order.sign;
  });
}

export function SiteTable({ lines, kept, scales, thresholds }: SiteTableProps): ReactNode {
  const words = useWords();
  const { picked } = useSession();
  const [query, setQuery] = useState('');
  const [isKeptOnly, setKeptOnly] = useState(false);
  const [order, setOrder] = useState<Order>();
  const [limit, setLimit] = useState(PAGE_SIZE);
  const keys = useMemo(() => varyingKeys(lines), [lines]);
  const matches = ({ key }: Line): boolean => Object.values(key).join(' ').toLowerCase().includes(query.toLowerCase());
  const rows = sorted((isKeptOnly ? kept : lines).filter(matches), order);
  const hasCurves = lines.some(({ series }) => series);
  const pick = (id: string, isOn: boolean): void =>
    update({ picked: isOn ? [...picked, id] : picked.filter((other) => other !== id) });
  const actions = (
    <>
      <Switch isSelected={isKeptOnly} onChange={setKeptOnly}>
        {words.onlyKept}
      </Switch>
      <SearchField label={words.findSite} value={query} onChange={setQuery} />
    </>
  );
  return (
    <Card
      title={words.sitesKept}
      description={<span role="status">{describeKept(lines, kept, words)}</span>}
      actions={actions}
    >
      <div className={table.scroller}>
        <table aria-label={words.sitesKept} className={table.table}>
          <thead>
            <tr>
              <th scope="col">{words.keys.care_site_id}</th>
              {keys.map((key) => (
                <th key={key} scope="col">
                  {words.keyName(key)}
                </th>
              ))}
              {hasCurves && <th scope="col">c(t)</th>}
              {scales.map(({ column }) => {
                const sign = order?.column === column ? order.sign : undefined;
                return (
                  <th
                    key={column}
                    scope="col"
                    className={table.number}
                    aria-sort={sign && (sign > 0 ? 'ascending' : 'descending')}
                  >
                    <Button
                      size="sm"
                      variant="ghost"
                      icon={sign && (sign > 0 ? ArrowUp : ArrowDown)}
                      onPress={() => setOrder({ column, sign: sign === 1 ? -1 : 1 })}
                    >
                      {words.symbols[column]}
                    </Button>
                  </th>
                );
              })}
              <th scope="col">{words.outcome}</th>
            </tr>
          </thead>
          <tbody>
            {rows.slice(0, limit).map((line) => {
              const isIn = isKept(line, thresholds);
              const site = (
                <>
                  {words.siteName(line.key)}{' '}
                  {line.key[SITE_NAME] && <span className={table.aside}>{line.key[SITE_ID]}</span>}
                </>
              );
              return (
                <tr key={line.id} className={isIn ? undefined : table.dim}>
                  <th scope="row">
                    {hasCurves ? (
                      <Checkbox
                        aria-label={words.draw(lineName(line, keys, words))}
                        isSelected={picked.includes(line.id)}
                        onChange={(isOn) => pick(line.id, isOn)}
                      >
                        <span>{site}</span>
                      </Checkbox>
                    ) : (
                      site
                    )}
                  </th>
                  {keys.map((key) => (
                    <td key={key}>{words.keyValue(key, line.key[key] ?? '')}</td>
                  ))}
                  {hasCurves && (
                    <td>
                      <Sparkline line={line} />
                    </td>
                  )}
                  {scales.map(({ column }) => (
                    <td key={column} className={table.number}>
                      {describeEstimate(line, column, words)}
                    </td>
                  ))}
                  <td className={table.outcome}>
                    <Badge tone={isIn ? 'success' : 'neutral'} icon={isIn ? Check : Minus}>
                      {describeOutcome(line, thresholds, words)}
                    </Badge>
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
      {rows.length === 0 && <p className={table.aside}>{query ? words.noSeries : words.noneKept}</p>}
      {rows.length > limit && (
        <Button onPress={() => setLimit(limit + 4 * PAGE_SIZE)}>{words.showMore(rows.length - limit)}</Button>
      )}
    </Card>
  );
}
