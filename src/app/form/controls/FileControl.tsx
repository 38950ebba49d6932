import { Paperclip } from 'lucide-react';
import type { ReactNode } from 'react';
import { FileTrigger } from 'react-aria-components';
import { messageOf } from '../../../fhir/issue.ts';
import { formMessages } from '../../../messages/form.ts';
import { uiMessages } from '../../../messages/ui.ts';
import { useMessages } from '../../settings/language.ts';
import { Button } from '../../ui/Button.tsx';
import { toast } from '../../ui/toast.ts';
import { useSession } from '../form-session.ts';
import type { ControlProps } from './control-props.ts';
import styles from './controls.module.css';

/** The content goes into the text, which is checked again at each edit. */
const MAX_MEGABYTES = 10;

interface FileControlProps extends ControlProps {
  /** Of the content in base64. */
  readonly length: number;
  readonly title?: string;
  readonly contentType?: string;
}

function base64Of(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).replace(/^.*,/, ''));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}

/** An attachment, or bare binary content. */
export function FileControl({ item, aria, length, title, contentType }: FileControlProps): ReactNode {
  const session = useSession();
  const messages = useMessages(formMessages);
  const { chooseFile } = useMessages(uiMessages);

  async function attach(file: File): Promise<void> {
    const { name, size, type } = file;
    if (size === 0) throw new Error(messages.fileEmpty(name));
    if (size > MAX_MEGABYTES * 1e6) throw new Error(messages.fileTooLarge(name, MAX_MEGABYTES));
    const [key, data] = [item.subject, await base64Of(file)];
    const values = {
      contentType: type || 'application/octet-stream',
      data,
      url: undefined,
      size,
      hash: undefined,
      title: name,
    };
    session.dispatch(item.type === 'Attachment' ? { kind: 'fill', key, values } : { kind: 'set', key, value: data });
  }
  function onSelect(files: FileList | null): void {
    const file = files?.[0];
    if (file) attach(file).catch((error: unknown) => toast(messageOf(error), { tone: 'danger' }));
  }

  const size = length > 0 && messages.kilobytes(Math.ceil((length * 0.75) / 1000));
  return (
    <>
      <FileTrigger onSelect={onSelect}>
        <Button
          icon={Paperclip}
          aria-label={`${chooseFile} (${aria['aria-label']})`}
          aria-describedby={aria['aria-describedby']}
        >
          {chooseFile}
        </Button>
      </FileTrigger>
      <span className={styles.aside}>{[title, contentType, size].filter(Boolean).join(' · ')}</span>
    </>
  );
}
