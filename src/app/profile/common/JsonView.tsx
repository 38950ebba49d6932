import { useQuery } from '@tanstack/react-query';
import { Copy, Download } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Header } from '../../../fhir/views/header.ts';
import type { LinkType } from '../../../fhir/views/links.ts';
import { definitionMessages } from '../../../messages/definition.ts';
import { engine } from '../../engine/engine.ts';
import { useMessages } from '../../settings/language.ts';
import { Button } from '../../ui/Button.tsx';
import { download } from '../../ui/download.ts';
import { SegmentedControl } from '../../ui/SegmentedControl.tsx';
import { Answer } from './Answer.tsx';
import { copy } from './copy.ts';
import styles from './layout.module.css';

/** Beyond this many characters, colouring the keys would take longer than it is worth. */
const COLOURED_LENGTH = 300_000;

function withColouredKeys(json: string): ReactNode {
  if (json.length > COLOURED_LENGTH) return json;
  return json.split(/^( *"[^"\n]*":)/m).map((part, at) => (at % 2 === 1 ? <span key={at}>{part}</span> : part));
}

export function JsonView({ type, header }: { readonly type: LinkType; readonly header: Header }): ReactNode {
  const messages = useMessages(definitionMessages);
  const [form, setForm] = useState<'differential' | 'withSnapshot'>('differential');
  const query = useQuery({
    queryKey: ['definition-json', type, header.address, form],
    queryFn: () => engine.definitionJson(type, header.address, form === 'withSnapshot'),
  });
  const { data: json = '' } = query;
  const forms = (['differential', 'withSnapshot'] as const).map((id) => ({ id, label: messages[id] }));
  const save = (): void => download(`${type}-${header.id || header.name}.json`, `${json}\n`, 'application/fhir+json');
  return (
    <>
      <div className={`${styles.toolbar} no-print`}>
        {type === 'StructureDefinition' && (
          <SegmentedControl label={messages.json} options={forms} value={form} onChange={setForm} />
        )}
        <Button icon={Copy} isDisabled={!json} onPress={() => void copy(json)}>
          {messages.copy}
        </Button>
        <Button icon={Download} isDisabled={!json} onPress={save}>
          {messages.download}
        </Button>
      </div>
      <Answer to={query}>{(text) => <pre className={styles.json}>{withColouredKeys(text)}</pre>}</Answer>
    </>
  );
}
