import { useState } from 'react';

/**
 * A text that the user types and the address keeps. The field has its own state, because the address follows a moment
 * later and would move the caret; it takes the address's value when that changes by another way, such as Back.
 */
export function useTypedParam(
  inAddress: string | undefined,
  write: (value: string | undefined) => Promise<void>,
): [string, (value: string) => void] {
  const [typed, setTyped] = useState<string>();
  const change = (value: string): void => {
    setTyped(value);
    void write(value || undefined).then(() => setTyped((latest) => (latest === value ? undefined : latest)));
  };
  return [typed ?? inAddress ?? '', change];
}
