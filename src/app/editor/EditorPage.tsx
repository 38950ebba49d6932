import { useQuery } from '@tanstack/react-query';
import { Navigate, useSearch } from '@tanstack/react-router';
import { FileX } from 'lucide-react';
import type { ReactNode } from 'react';
import { draftMessages } from '../../messages/drafts.ts';
import { editorMessages } from '../../messages/editor.ts';
import { packagesQuery } from '../catalogue/queries.ts';
import { describeFailure } from '../drafts/portable.ts';
import { EngineStoppedError } from '../engine/engine.ts';
import { DownloadError } from '../load-part.ts';
import { AddPackageButton } from '../packages/AddPackageButton.tsx';
import { useLanguage, useMessages } from '../settings/language.ts';
import { ButtonLink } from '../ui/ButtonLink.tsx';
import { EmptyState } from '../ui/EmptyState.tsx';
import { RetryButtons } from '../ui/Failure.tsx';
import { PageSpinner } from '../ui/Spinner.tsx';
import { usePageTitle } from '../ui/use-page-title.ts';
import { loadedSession, openSession } from './document/sessions.ts';
import { draftIdFor, hasSource, type Source } from './start/opening.ts';
import { loadMonacoWhenIdle } from './text/load-monaco.ts';
import { Workbench } from './Workbench.tsx';
import { DraftsPage } from './workspace/DraftsPage.tsx';

// This module loads ahead of the visit: see preload.ts.
loadMonacoWhenIdle();

function CannotOpen({ reason, children }: { readonly reason: string; readonly children?: ReactNode }): ReactNode {
  const { cannotOpen } = useMessages(editorMessages);
  const { drafts } = useMessages(draftMessages);
  usePageTitle(cannotOpen);
  const action = (
    <>
      {children}
      <ButtonLink to="/edit">{drafts}</ButtonLink>
    </>
  );
  return (
    <EmptyState isPage icon={FileX} title={cannotOpen} action={action}>
      {reason}
    </EmptyState>
  );
}

/** Makes the draft, then takes its address, so that a reload or Back does not make another. */
function FromSource({ source }: { readonly source: Source }): ReactNode {
  const language = useLanguage();
  const {
    data: id,
    error,
    refetch,
  } = useQuery({
    queryKey: ['editor', 'source', source],
    queryFn: () => draftIdFor(source),
    gcTime: 0,
  });
  const { data: packages } = useQuery({ ...packagesQuery, enabled: error !== null });
  if (id) return <Navigate to="/edit" search={{ draft: id }} replace />;
  if (!error) return <PageSpinner />;
  const isAbsent = packages?.every((loaded) => loaded.id !== source.package);
  return (
    <CannotOpen reason={describeFailure(error, language)}>
      {source.package && isAbsent && <AddPackageButton reference={source.package} />}
      {(error instanceof DownloadError || error instanceof EngineStoppedError) && (
        <RetryButtons error={error} onRetry={refetch} />
      )}
    </CannotOpen>
  );
}

function OpenDraft({ id }: { readonly id: string }): ReactNode {
  const { noSuchDraft } = useMessages(editorMessages);
  const { storeUnreadable } = useMessages(draftMessages);
  const { data, error, isPending, refetch } = useQuery({
    queryKey: ['editor', 'session', id],
    queryFn: async () => (await openSession(id)) ?? null,
    gcTime: 0,
    meta: { isPackageIndependent: true },
  });
  const session = data ?? loadedSession(id);
  if (session) return <Workbench key={session.key} session={session} />;
  if (error)
    return (
      <CannotOpen reason={storeUnreadable}>
        <RetryButtons error={error} onRetry={refetch} />
      </CannotOpen>
    );
  return isPending ? <PageSpinner /> : <CannotOpen reason={noSuchDraft} />;
}

export function EditorPage(): ReactNode {
  const { draft, ...source } = useSearch({ from: '/edit' });
  if (draft !== undefined) return <OpenDraft id={draft} />;
  return hasSource(source) ? <FromSource source={source} /> : <DraftsPage />;
}
