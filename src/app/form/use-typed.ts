import { startTransition, useCallback, useEffect, useState } from 'react';
import { useSession } from './form-session.ts';

export interface Typed<Shown> {
  readonly shown: Shown;
  readonly isTyped: boolean;
  readonly onChange: (shown: Shown) => void;
  readonly onBlur: () => void;
}

/**
 * A control shows what is typed in it, not the worker's echo, which comes later and is tidied. It goes back to the
 * text's value once it is left and the form has caught up, or when the text is changed from elsewhere.
 */
export function useTyped<Shown>(key: string, value: Shown, toText: (shown: Shown) => string): Typed<Shown> {
  const session = useSession();
  const [typed, setTyped] = useState<{ readonly shown: Shown }>();
  const release = useCallback(() => {
    // In a transition, as the picture is: both then change in one paint.
    const forget = (): void => startTransition(() => setTyped((current) => (current === typed ? undefined : current)));
    if (typed) session.whenSettled(forget);
  }, [session, typed]);
  useEffect(() => session.outsideChanges.subscribe(release), [session, release]);
  return {
    shown: typed ? typed.shown : value,
    isTyped: typed !== undefined,
    onChange(shown) {
      setTyped({ shown });
      session.dispatch({ kind: 'set', key, value: toText(shown) });
    },
    onBlur: release,
  };
}
