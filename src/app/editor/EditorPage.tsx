import { useQuery } from '@tanstack/react-query';
import { useSearch } from '@tanstack/react-router';
import { useEffect, type ReactNode } from 'react';
import { createDraft, readDraft } from '../drafts/draft-store.ts';
import { engine } from '../engine/engine.ts';
import { languageStore } from '../settings/language.ts';
import { EditorDocument } from './document/editor-document.ts';
import { follow } from './document/follow.ts';
import { FormPane } from './FormPane.tsx';

export function EditorPage(): ReactNode {
  const search = useSearch({ from: '/edit' });
  const { data: document } = useQuery({
    queryKey: ['document', search],
    queryFn: async () => {
      const language = languageStore.get();
      const choice = { url: search.profile ?? 'Patient', packageId: search.package };
      const draft =
        (await readDraft(search.draft ?? '')) ??
        (await createDraft({
          ...(await engine.generate(choice, search.fill === 'blank' ? 'blank' : 'required', language)),
          notes: [],
        }));
      return new EditorDocument(draft.id, { ...draft, language });
    },
  });
  useEffect(
    () =>
      document &&
      follow(document.state, {
        ask: (state) => engine.check(state),
        onAnswer: (report, state) => document.result.set({ ...report, state }),
        onError: () => document.result.set(undefined),
      }),
    [document],
  );
  return document && <FormPane document={document} />;
}
