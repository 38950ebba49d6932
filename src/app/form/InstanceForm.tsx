import { startTransition, useEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import type { FormItem } from '../../fhir/authoring/form/model.ts';
import { formMessages } from '../../messages/form.ts';
import { useMessages } from '../settings/language.ts';
import { PageSpinner } from '../ui/Spinner.tsx';
import { ResourcePicker } from './controls/TypePickers.tsx';
import { SessionContext, type Destination, type FormSession, type Picture } from './form-session.ts';
import styles from './form.module.css';
import { FormNotice } from './FormNotice.tsx';
import { Issues } from './Issues.tsx';
import { Fields } from './ItemView.tsx';
import { useKeptScroll } from './use-kept-scroll.ts';

const HIGHLIGHT_MS = 1_200;
const INPUTS = '[data-control] :is(textarea, input:not([aria-hidden], [type=file]), [role=combobox])';

/** Scrolls to a field, and puts the focus on what most needs it there. */
function lead(form: HTMLElement, { keys, takesFocus }: Destination): void {
  const nearest = (key: string): Element | null =>
    key === ''
      ? form
      : (form.querySelector(`[data-key="${CSS.escape(key)}"]`) ?? nearest(key.slice(0, key.lastIndexOf('/'))));
  const place =
    keys.map((key) => form.querySelector(`[data-key="${CSS.escape(key)}"]`)).find(Boolean) ??
    nearest(keys.at(-1) ?? '');
  const target = [`${INPUTS}[aria-invalid=true]`, INPUTS, 'button']
    .map((selector) => place?.querySelector<HTMLElement>(selector))
    .find(Boolean);
  if (takesFocus) target?.focus({ preventScroll: true });
  else if (place !== form) place?.animate({ backgroundColor: ['var(--color-selected)', 'transparent'] }, HIGHLIGHT_MS);
  if (takesFocus || place !== form) target?.scrollIntoView({ block: 'nearest' });
}

function Root({ root }: { readonly root: FormItem }): ReactNode {
  const { resourceType } = useMessages(formMessages);
  const aria = {
    'aria-label': resourceType,
    'aria-describedby': 'form-issues',
    'aria-required': true,
    'aria-invalid': false,
  };
  return (
    <>
      {root.control && <ResourcePicker item={root} aria={aria} />}
      {root.fields && <Fields item={root} />}
      <Issues id="form-issues" issues={root.issues} />
    </>
  );
}

export function InstanceForm({ session }: { readonly session: FormSession }): ReactNode {
  const form = useRef<HTMLFieldSetElement>(null);
  const [picture, setPicture] = useState<Picture>({});
  const { model, root, failure, destination } = picture;
  // As a transition, a large form is drawn in slices, between which keys are still handled.
  useEffect(() => session.start((next) => startTransition(() => setPicture(next))), [session]);
  useKeptScroll(form, session.document, root !== undefined);
  useEffect(() => {
    if (form.current && destination) lead(form.current, destination);
  }, [destination]);

  function onKeyDown(event: KeyboardEvent): void {
    const key = event.key.toLowerCase();
    const isInPopover = event.target instanceof Node && !event.currentTarget.contains(event.target);
    if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== 'z' && key !== 'y') || isInPopover) return;
    event.preventDefault();
    event.stopPropagation();
    session.dispatch({ kind: key === 'y' || event.shiftKey ? 'redo' : 'undo' });
  }

  return (
    <SessionContext value={session}>
      <div className={styles.form} onKeyDownCapture={onKeyDown}>
        <FormNotice picture={picture} />
        {!model && !failure && <PageSpinner />}
        <fieldset ref={form} role="none" disabled={model?.status !== 'ready'} className={styles.root}>
          {root && <Root root={root} />}
        </fieldset>
      </div>
    </SessionContext>
  );
}
