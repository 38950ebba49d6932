import { type ReactNode, useMemo } from 'react';
import { levelNamed, LEVELS } from '../../../warehouse/omop/tables.ts';
import { type Line, valuesOf } from '../../../warehouse/results/curves.ts';
import { SITE_LEVEL } from '../../../warehouse/results/predictor.ts';
import { Select } from '../../ui/Select.tsx';
import { type Result, update, useSession } from '../session.ts';
import { useWords } from '../words.ts';
import { refit } from './actions.ts';
import styles from './results.module.css';
import { methodOf, METHODS, varyingKeys } from './selection.ts';

const METHOD_IDS = ['step', 'step-l1', 'step-quantile', 'rectangle', 'rectangle-l1'] as const;
const QUANTILES = [0.5, 0.6, 0.7, 0.75, 0.8, 0.85, 0.9, 0.95];
const WIDTHS = [1, 2, 3, 6, 12, 18, 24, 36];

const levelRank = (value: string): number => LEVELS.findIndex((level) => level === levelNamed(value));

function ModelChoice({ result }: { readonly result: Result }): ReactNode {
  const words = useWords();
  const { fitOptions } = useSession();
  const setting = fitOptions.model === 'rectangle' ? 'minWidth' : fitOptions.algorithm === 'quantile' && 'quantile';
  return (
    <div className={styles.model}>
      <Select
        label={words.model}
        className={styles.method}
        placeholder={words.loadedEstimates}
        isDisabled={!result.predictor}
        options={METHOD_IDS.map((id) => ({ id, label: words.methods[id] }))}
        value={result.fittedWith && methodOf(fitOptions)}
        onChange={(id) => refit(METHODS[id])}
      />
      {setting && result.fittedWith && (
        <Select
          label={words[setting]}
          options={(setting === 'quantile' ? QUANTILES : WIDTHS).map((value) => ({
            id: `${value}`,
            label: words.significant(value),
          }))}
          value={`${fitOptions[setting] ?? METHODS.rectangle.minWidth}`}
          onChange={(value) => refit({ ...fitOptions, [setting]: Number(value) })}
        />
      )}
    </div>
  );
}

/** A filter for each key column that has several values, and the model. */
export function Toolbar({ result, all }: { readonly result: Result; readonly all: readonly Line[] }): ReactNode {
  const words = useWords();
  const { filters } = useSession();
  const choices = useMemo(
    () =>
      varyingKeys(all).map((key) => {
        const values = valuesOf(all, key);
        return { key, values: key === SITE_LEVEL ? values.sort((a, b) => levelRank(a) - levelRank(b)) : values };
      }),
    [all],
  );
  return (
    <div className={styles.toolbar}>
      {choices.map(({ key, values }) => (
        <Select
          key={key}
          label={words.keyName(key)}
          className={styles.filter}
          options={[
            { id: '-1', label: words.anyValue },
            ...values.map((value, index) => ({ id: `${index}`, label: words.keyValue(key, value) })),
          ]}
          value={`${values.findIndex((value) => value === filters[key])}`}
          onChange={(id) => update({ filters: { ...filters, [key]: values[Number(id)] }, picked: [] })}
        />
      ))}
      <ModelChoice result={result} />
    </div>
  );
}
