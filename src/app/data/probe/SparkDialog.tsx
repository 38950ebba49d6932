import { Copy, Download } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { sparkSql } from '../../../warehouse/probes/spark.ts';
import type { ProbeSpec } from '../../../warehouse/probes/spec.ts';
import { Button } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { download } from '../../ui/download.ts';
import { Notice } from '../../ui/Notice.tsx';
import { TextField } from '../../ui/TextField.tsx';
import { toast } from '../../ui/toast.ts';
import { failureOf } from '../session.ts';
import { useWords } from '../words.ts';
import styles from './probe.module.css';

interface SparkDialogProps {
  readonly spec: ProbeSpec;
  readonly onClose: () => void;
}

export function SparkDialog({ spec, onClose }: SparkDialogProps): ReactNode {
  const words = useWords();
  const [schema, setSchema] = useState('');
  let [sql, refusal] = ['', ''];
  try {
    sql = sparkSql(spec, schema.trim() || undefined);
  } catch (error) {
    refusal = words.failure(failureOf(error));
  }
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(sql);
      toast(words.copied);
    } catch (error) {
      toast(`${error}`, { tone: 'danger' });
    }
  };
  const actions = (
    <>
      <Button icon={Download} isDisabled={!sql} onPress={() => download(`${spec.probe}.sql`, sql)}>
        {words.download}
      </Button>
      <Button variant="primary" icon={Copy} isDisabled={!sql} onPress={() => void copy()}>
        {words.copy}
      </Button>
    </>
  );
  return (
    <Dialog isWide title={words.sparkSql} onClose={onClose} actions={actions}>
      <div className={styles.query}>
        <p>{words.sparkHelp}</p>
        <TextField isMonospace label={words.schema} value={schema} onChange={setSchema} />
        {refusal ? (
          <Notice tone="danger">{refusal}</Notice>
        ) : (
          <TextField isReadOnly isMonospace aria-label={words.sparkSql} rows={14} value={sql} />
        )}
        <p>
          {words.postgresHelp} <code>calque completeness probe {spec.probe} --postgres URL</code>
        </p>
      </div>
    </Dialog>
  );
}
