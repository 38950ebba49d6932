import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import type { NoteReading } from '../../worker/note-reading.ts';
import { engine } from '../engine/engine.ts';
import { requestOf, type NoteForm } from './note-state.ts';

let lastSerial = 0;

/** The latest reading. One is under way at a time, so that fast typing in a long note builds up no queue. */
export function useReading(form: NoteForm): {
  reading: NoteReading | undefined;
  error: Error | null;
  isStale: boolean;
  refetch: () => unknown;
} {
  const [asked, setAsked] = useState(() => ({ form, serial: ++lastSerial }));
  const { data, error, isFetching, refetch } = useQuery({
    queryKey: ['note', asked.serial],
    queryFn: () => engine.readNote(requestOf(asked.form)),
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  if (!isFetching && asked.form !== form) setAsked({ form, serial: ++lastSerial });
  return { reading: data, error, refetch, isStale: isFetching || asked.form !== form };
}
