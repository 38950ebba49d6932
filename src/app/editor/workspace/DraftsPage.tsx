import { useQuery } from '@tanstack/react-query';
import { Archive, Download, FilePen, Package, Plus, Upload } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { draftMessages } from '../../../messages/drafts.ts';
import { uiMessages } from '../../../messages/ui.ts';
import { haystack, matchScore, termsOf } from '../../../worker/search/text-match.ts';
import { isListPartial, isStored } from '../../drafts/draft-store.ts';
import { resourceTypeOf, type DraftSummary } from '../../drafts/draft.ts';
import { openAsDraft } from '../../drafts/open-draft.ts';
import { draftsQuery } from '../../drafts/queries.ts';
import { ImportJobs } from '../../packages/ImportJobs.tsx';
import { currentMessages, useMessages } from '../../settings/language.ts';
import { useStore } from '../../store.ts';
import { Button } from '../../ui/Button.tsx';
import { pickedFiles, type PickedFile } from '../../ui/dropped-files.ts';
import { DropZone } from '../../ui/DropZone.tsx';
import { EmptyState } from '../../ui/EmptyState.tsx';
import { Menu, MenuItem, MenuSeparator } from '../../ui/Menu.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { Page } from '../../ui/Page.tsx';
import { SearchField } from '../../ui/SearchField.tsx';
import { PageSpinner } from '../../ui/Spinner.tsx';
import { attempt } from '../actions.ts';
import { NewInstanceDialog } from '../start/NewInstanceDialog.tsx';
import { readable } from '../start/opening.ts';
import { DraftList } from './DraftList.tsx';
import { exportWorkspace, openFiles, pickFiles } from './files.ts';

/** A shorter list is read at a glance. */
const FILTERED_FROM = 8;

const onFiles = (files: PickedFile[]): void => attempt(openFiles(files));

function openText(text: string): void {
  const name = resourceTypeOf(text) ?? currentMessages(draftMessages).untitled;
  attempt(readable(text).then((laidOut) => openAsDraft({ name, text: laidOut })));
}

function onPaste({ target, clipboardData }: ClipboardEvent): void {
  if (!clipboardData || (target instanceof Element && target.closest('input, [role=dialog]'))) return;
  const text = clipboardData.getData('text/plain');
  if (clipboardData.files.length > 0) onFiles(pickedFiles(clipboardData.files));
  else if (text.trim() !== '') openText(text);
}

function matching(drafts: readonly DraftSummary[], query: string): readonly DraftSummary[] {
  const terms = termsOf(query);
  return drafts.filter(
    ({ name, resourceType, profile }) =>
      terms.length === 0 || matchScore(haystack([name, resourceType], [profile?.url]), terms) > 0,
  );
}

function WorkspaceMenu(): ReactNode {
  const messages = useMessages(draftMessages);
  return (
    <Menu trigger={<Button icon={Archive}>{messages.workspace}</Button>}>
      <MenuItem icon={Download} description={messages.exportHelp} onAction={() => attempt(exportWorkspace(false))}>
        {messages.exportDrafts}
      </MenuItem>
      <MenuItem icon={Package} onAction={() => attempt(exportWorkspace(true))}>
        {messages.exportAll}
      </MenuItem>
      <MenuSeparator />
      <MenuItem icon={Upload} description={messages.importHelp} onAction={pickFiles}>
        {messages.importWorkspace}
      </MenuItem>
    </Menu>
  );
}

export function DraftsPage(): ReactNode {
  const messages = useMessages(draftMessages);
  const { noMatch, tryAgain } = useMessages(uiMessages);
  const { data: drafts, refetch } = useQuery(draftsQuery);
  const isPartial = useStore(isListPartial);
  const [query, setQuery] = useState('');
  const [isCreating, setCreating] = useState(false);
  useEffect(() => {
    document.addEventListener('paste', onPaste);
    return () => document.removeEventListener('paste', onPaste);
  }, []);
  const shown = matching(drafts ?? [], query);
  const actions = (
    <>
      <WorkspaceMenu />
      <Button variant="primary" icon={Plus} onPress={() => setCreating(true)}>
        {messages.newInstance}
      </Button>
    </>
  );
  return (
    <Page title={messages.drafts} description={messages.description} actions={actions} onFiles={onFiles}>
      {isPartial && (
        <Notice tone="warning" action={<Button onPress={() => void refetch()}>{tryAgain}</Button>}>
          {messages.storeUnreadable}
        </Notice>
      )}
      {drafts?.some(({ id }) => !isStored(id)) && (
        <Notice
          tone="danger"
          title={messages.unstored}
          action={<Button onPress={() => attempt(exportWorkspace(false))}>{messages.downloadAll}</Button>}
        >
          {messages.unstoredHelp}
        </Notice>
      )}
      <DropZone allowsMultiple title={messages.dropTitle} description={messages.dropHelp} onFiles={onFiles}>
        <Button onPress={() => openText('')}>{messages.emptyText}</Button>
      </DropZone>
      <ImportJobs />
      {drafts && (drafts.length >= FILTERED_FROM || query !== '') && (
        <SearchField label={messages.filter} value={query} onChange={setQuery} />
      )}
      {shown.length > 0 && <DraftList drafts={shown} />}
      {!drafts && <PageSpinner />}
      {drafts && !isPartial && shown.length === 0 && (
        <EmptyState icon={FilePen} title={query ? noMatch : messages.none}>
          {!query && messages.noneHelp}
        </EmptyState>
      )}
      {isCreating && <NewInstanceDialog onClose={() => setCreating(false)} />}
    </Page>
  );
}
