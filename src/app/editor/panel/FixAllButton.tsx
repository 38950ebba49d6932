import { WandSparkles } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { panelMessages } from '../../../messages/editor-panel.ts';
import { mayHaveFix } from '../../../worker/editor/fixable.ts';
import { engine } from '../../engine/engine.ts';
import { useMessages } from '../../settings/language.ts';
import { useStore } from '../../store.ts';
import { Button } from '../../ui/Button.tsx';
import { Tooltip } from '../../ui/Tooltip.tsx';
import { attempt, fixAll } from '../actions.ts';
import type { EditorDocument } from '../document/editor-document.ts';

/** The engine is asked once typing pauses. */
const PAUSE_MS = 300;

/** Shown only when there is something that it can fix. */
export function FixAllButton({ document }: { readonly document: EditorDocument }): ReactNode {
  const messages = useMessages(panelMessages);
  const result = useStore(document.result);
  const [isOffered, setOffered] = useState(false);
  const candidate = result?.issues.some(mayHaveFix) ? result.state : undefined;
  useEffect(() => {
    if (!candidate) return;
    const timer = setTimeout(() => {
      if (document.state.get() === candidate) engine.offersFixAll(candidate).then(setOffered, () => setOffered(false));
    }, PAUSE_MS);
    return () => clearTimeout(timer);
  }, [document, candidate]);
  if (!candidate || !isOffered) return null;
  return (
    <Tooltip content={messages.fixAllAction}>
      <Button size="sm" icon={WandSparkles} onPress={() => attempt(fixAll(document))}>
        {messages.fixAll}
      </Button>
    </Tooltip>
  );
}
