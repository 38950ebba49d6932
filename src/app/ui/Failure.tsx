import type { ReactNode } from 'react';
import { uiMessages } from '../../messages/ui.ts';
import { DownloadError } from '../load-part.ts';
import { useMessages } from '../settings/language.ts';
import { Button } from './Button.tsx';
import { Notice } from './Notice.tsx';
import { ReloadButton } from './ReloadButton.tsx';

interface RetryProps {
  readonly error: Error;
  readonly onRetry: () => unknown;
}

/** Some browsers remember a failed script until the page is reloaded, and a new release may have replaced the file. */
export function RetryButtons({ error, onRetry }: RetryProps): ReactNode {
  const { tryAgain } = useMessages(uiMessages);
  return (
    <>
      <Button onPress={() => onRetry()}>{tryAgain}</Button>
      {error instanceof DownloadError && <ReloadButton />}
    </>
  );
}

interface FailureProps extends Pick<RetryProps, 'onRetry'> {
  readonly error: Error | null | undefined;
  readonly title?: string;
  readonly className?: string;
}

/** Why something could not be had, with the way to try again. Nothing without an error. */
export function Failure({ error, onRetry, ...rest }: FailureProps): ReactNode {
  if (!error) return null;
  return (
    <Notice tone="danger" action={<RetryButtons error={error} onRetry={onRetry} />} {...rest}>
      {error.message}
    </Notice>
  );
}
