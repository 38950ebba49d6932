import { CircleAlert, CircleCheck, CircleDashed, CircleHelp, OctagonX, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Language } from '../../../messages/catalogue.ts';
import { panelMessages } from '../../../messages/editor-panel.ts';
import type { Report } from '../../../worker/editor/report.ts';
import { useLanguage } from '../../settings/language.ts';
import { useStore } from '../../store.ts';
import { classNames } from '../../ui/class-names.ts';
import tones from '../../ui/tone.module.css';
import type { Tone } from '../../ui/tone.ts';
import type { EditorDocument } from '../document/editor-document.ts';
import { showPanel } from '../layout.ts';
import styles from './Toolbar.module.css';

type Look = readonly [tone: Tone, icon: LucideIcon, text: string];

function lookOf({ verdict, counts }: Report, language: Language): Look {
  const messages = panelMessages[language];
  const count = (severity: keyof typeof counts): string => messages.counts[severity](counts[severity]);
  if (verdict === 'invalid') return ['danger', CircleAlert, count('error')];
  if (verdict === 'incomplete') return ['info', CircleHelp, `${messages.noError} · ${count('unchecked')}`];
  return ['success', CircleCheck, counts.warning > 0 ? `${messages.valid} · ${count('warning')}` : messages.valid];
}

export function VerdictButton({ document }: { readonly document: EditorDocument }): ReactNode {
  const language = useLanguage();
  const messages = panelMessages[language];
  const result = useStore(document.result);
  const failure = useStore(document.failure);
  const waiting: Look = failure ? ['warning', OctagonX, messages.failed] : ['neutral', CircleDashed, messages.checking];
  const [tone, Icon, text] = result ? lookOf(result, language) : waiting;
  return (
    <div role="status" aria-label={messages.verdict}>
      <button type="button" className={classNames(styles.verdict, tones[tone])} onClick={() => showPanel('problems')}>
        <Icon aria-hidden size={15} />
        {text}
      </button>
    </div>
  );
}
