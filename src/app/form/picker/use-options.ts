import { useEffect, useEffectEvent, useState } from 'react';
import { messageOf } from '../../../fhir/issue.ts';
import { joined, type OptionPage, type OptionSearch } from './options.ts';

const PAUSE_MS = 250;

export interface Options {
  /** Of an earlier filter, until this one's has come. */
  readonly page: OptionPage | undefined;
  readonly isCurrent: boolean;
  readonly loadMore: () => void;
}

const failed = (error: unknown): OptionPage => ({ options: [], note: messageOf(error) });

export function useOptions(search: OptionSearch, filter: string): Options {
  const [found, setFound] = useState<{ readonly filter: string; readonly page: OptionPage }>();
  const ask = useEffectEvent(search);
  const isCurrent = found?.filter === filter;

  useEffect(() => {
    let isWanted = true;
    void ask(filter.trim())
      .catch(failed)
      .then((page) => isWanted && setFound({ filter, page }));
    return () => void (isWanted = false);
  }, [filter]);

  const extend = async (load: (() => Promise<OptionPage>) | undefined): Promise<void> => {
    if (!found || !load) return;
    const page = joined(found.page, await load().catch(failed));
    setFound((current) => (current === found ? { ...found, page } : current));
  };
  const askLater = useEffectEvent(() => void extend(found?.page.later));
  useEffect(() => {
    const timer = isCurrent && found.page.later ? setTimeout(askLater, PAUSE_MS) : undefined;
    return () => clearTimeout(timer);
  }, [found, isCurrent]);

  return { page: found?.page, isCurrent, loadMore: () => void extend(found?.page.next) };
}
