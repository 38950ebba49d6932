import { Code, Play } from 'lucide-react';
import { type FormEvent, type ReactNode, useState } from 'react';
import { checkedWindow } from '../../../warehouse/probes/check-spec.ts';
import { isQualityProbe, offeredLevels, PROBES, RECORD_PROBES } from '../../../warehouse/probes/spec.ts';
import { Button } from '../../ui/Button.tsx';
import { Checkbox } from '../../ui/Checkbox.tsx';
import { ComboBox } from '../../ui/ComboBox.tsx';
import { SegmentedControl } from '../../ui/SegmentedControl.tsx';
import { Select } from '../../ui/Select.tsx';
import { TextField } from '../../ui/TextField.tsx';
import { runTask, useSession } from '../session.ts';
import side from '../side.module.css';
import { useWords } from '../words.ts';
import { chooseProbe, compute, editSpec, tablesAtHand } from './actions.ts';
import { ListField } from './ListField.tsx';
import styles from './probe.module.css';
import { SiteFilter } from './SiteFilter.tsx';
import { SparkDialog } from './SparkDialog.tsx';
import { Splits } from './Splits.tsx';

function isDate(start: string | undefined): boolean {
  try {
    checkedWindow({ start });
    return true;
  } catch {
    return false;
  }
}

function Bound({ name }: { readonly name: 'start' | 'end' }): ReactNode {
  const words = useWords();
  const value = useSession().spec[name];
  const [isTyping, setTyping] = useState(false);
  return (
    <TextField
      label={words[name]}
      placeholder={words.monthFormat}
      value={value ?? ''}
      error={isTyping || isDate(value) ? undefined : words.badDate}
      onFocusChange={setTyping}
      onChange={(text) => editSpec({ [name]: text.trim() || undefined })}
    />
  );
}

function Levels(): ReactNode {
  const words = useWords();
  const session = useSession();
  const offered = offeredLevels(session.spec, tablesAtHand(session).catalog);
  const chosen = session.spec.levels ?? offered;
  return (
    <fieldset className={styles.levels}>
      <legend>{words.levelsLabel}</legend>
      {offered.map((level) => (
        <Checkbox
          key={level}
          isSelected={chosen.includes(level)}
          isDisabled={chosen.length === 1 && chosen.includes(level)}
          onChange={(isOn) =>
            editSpec({ levels: offered.filter((other) => (other === level ? isOn : chosen.includes(other))) })
          }
        >
          {words.levels[level]}
        </Checkbox>
      ))}
    </fieldset>
  );
}

function ElementChoice(): ReactNode {
  const words = useWords();
  const { report, spec } = useSession();
  const ids = new Set(report?.profiles.flatMap(({ elements }) => elements.slice(1).map(({ id }) => id)));
  return (
    <ComboBox
      label={words.element}
      emptyText={report ? undefined : words.failure({ problem: { code: 'nothing-checked' } })}
      defaultItems={[...ids].map((id) => ({ id, label: id }))}
      value={spec.element ?? null}
      onChange={(id) => editSpec({ element: id === null ? undefined : `${id}` })}
    />
  );
}

export function ProbeForm(): ReactNode {
  const words = useWords();
  const session = useSession();
  const [isShowingSql, showSql] = useState(false);
  const { spec, warehouse, files } = session;
  const isQuality = isQualityProbe(spec.probe);
  const probes = isQuality || files.some(({ content }) => content.kind === 'resources') ? PROBES : RECORD_PROBES;
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    if (warehouse) runTask(compute);
    else showSql(true);
  };
  return (
    <>
      <form className={side.form} onSubmit={submit}>
        <div className={side.section}>
          <Select
            label={words.probe}
            description={warehouse && words.sources[warehouse.schema === 'fhir' ? 'fhir' : 'omop']}
            options={probes.map((id) => ({ id, label: words.probes[id] }))}
            value={spec.probe}
            onChange={chooseProbe}
          />
          {spec.probe !== 'visit' && !isQuality && (
            <SegmentedControl
              label={words.measure}
              className={styles.measure}
              options={[
                { id: 'visit', label: words.per.visit },
                { id: 'record', label: words.per.record },
              ]}
              value={spec.per}
              onChange={(per) => editSpec({ per })}
            />
          )}
          {spec.probe === 'fill' && <ElementChoice />}
          {spec.probe === 'conformance' && (
            <Checkbox isSelected={spec.isStrict ?? false} onChange={(isStrict) => editSpec({ isStrict })}>
              {words.strict}
            </Checkbox>
          )}
          <p className={side.help}>{words.perHelp[isQuality ? 'resource' : spec.per]}</p>
          <div className={styles.pair}>
            <Bound name="start" />
            <Bound name="end" />
          </div>
          <Levels />
          <SiteFilter key={warehouse?.schema} />
          {spec.probe === 'condition' && tablesAtHand(session).catalog.condition_occurrence?.includes('cdm_source') && (
            <ListField
              label={words.sourceSystems}
              placeholder={words.anyValue}
              initial={spec.sourceSystems}
              onChange={(sourceSystems) => editSpec({ sourceSystems })}
            />
          )}
        </div>
        <Splits key={spec.probe} />
        <div className={side.footer}>
          {warehouse && (
            <Button type="submit" variant="primary" icon={Play}>
              {words.compute}
            </Button>
          )}
          {!isQuality && (
            <Button variant={warehouse ? 'secondary' : 'primary'} icon={Code} onPress={() => showSql(true)}>
              {words.sparkSql}
            </Button>
          )}
        </div>
      </form>
      {isShowingSql && <SparkDialog spec={spec} onClose={() => showSql(false)} />}
    </>
  );
}
