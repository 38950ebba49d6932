import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Failure } from '../../ui/Failure.tsx';
import { PageSpinner } from '../../ui/Spinner.tsx';

interface AnswerProps<Data> {
  readonly to: UseQueryResult<Data>;
  readonly children: (data: Data) => ReactNode;
}

/** A query's data, or its wait, or its failure. */
export function Answer<Data>({ to: { data, error, refetch }, children }: AnswerProps<Data>): ReactNode {
  if (error) return <Failure error={error} onRetry={refetch} />;
  return data === undefined ? <PageSpinner /> : children(data);
}
