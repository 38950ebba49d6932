import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Notice } from '../../ui/Notice.tsx';
import { PageSpinner } from '../../ui/Spinner.tsx';

interface AnswerProps<Data> {
  readonly to: UseQueryResult<Data>;
  readonly children: (data: Data) => ReactNode;
}

/** A query's data, or its wait, or its failure. */
export function Answer<Data>({ to: { data, error }, children }: AnswerProps<Data>): ReactNode {
  if (error) return <Notice tone="danger">{error.message}</Notice>;
  return data === undefined ? <PageSpinner /> : children(data);
}
