import { useRef, useState, type ReactNode } from 'react';
import { Menu } from 'react-aria-components';
import { applyChange } from '../../../fhir/authoring/edits/text-change.ts';
import type { QuickFix } from '../../../fhir/authoring/fixes/quick-fixes.ts';
import type { Issue } from '../../../fhir/issue.ts';
import { panelMessages } from '../../../messages/editor-panel.ts';
import { describeMessage } from '../../../messages/issues/describe.ts';
import { engine } from '../../engine/engine.ts';
import { useMessages } from '../../settings/language.ts';
import { MenuItem } from '../../ui/Menu.tsx';
import options from '../../ui/Popover.module.css';
import { Popover } from '../../ui/Popover.tsx';
import { toast } from '../../ui/toast.ts';
import { attempt } from '../actions.ts';
import type { DocumentState, EditorDocument } from '../document/editor-document.ts';
import styles from './Problems.module.css';

interface FixMenuProps {
  readonly document: EditorDocument;
  /** The state that the issue was found in. */
  readonly state: DocumentState;
  readonly issue: Issue;
}

/** A plain button until it is pressed: a list of real menus would be too slow to render at each key. */
export function FixMenu({ document, state, issue }: FixMenuProps): ReactNode {
  const messages = useMessages(panelMessages);
  const trigger = useRef<HTMLButtonElement>(null);
  const [fixes, setFixes] = useState<readonly QuickFix[]>();
  const close = (): void => setFixes(undefined);
  async function open(): Promise<void> {
    const [found = []] = await engine.quickFixes(state, [issue]);
    if (found.length === 0) toast(messages.noFix);
    else if (document.text === state.text) setFixes(found);
  }
  function apply({ change }: QuickFix): void {
    // The row is about to go, and the focus would go with it.
    const view = trigger.current?.closest<HTMLElement>('[data-problems]');
    requestAnimationFrame(() => view?.focus());
    document.editFrom(state, applyChange(state.text, change));
  }
  return (
    <>
      <button
        ref={trigger}
        type="button"
        aria-haspopup="menu"
        aria-expanded={fixes !== undefined}
        className={styles.action}
        onClick={() => attempt(open())}
      >
        {messages.fix}
      </button>
      {fixes && (
        <Popover isOpen aria-label={messages.fix} triggerRef={trigger} placement="top end" onOpenChange={close}>
          <Menu aria-label={messages.fix} autoFocus="first" className={options.list} onClose={close}>
            {fixes.map((fix, position) => (
              <MenuItem key={position} onAction={() => apply(fix)}>
                {describeMessage(fix.title, state.language)}
              </MenuItem>
            ))}
          </Menu>
        </Popover>
      )}
    </>
  );
}
