import { messageOf } from '../../fhir/issue.ts';
import { isRecord, type JsonRecord } from '../../fhir/json.ts';
import type { Language } from '../../messages/catalogue.ts';
import { draftMessages } from '../../messages/drafts.ts';
import type { NewDraft } from './draft.ts';

type Reason = 'damagedLink' | 'damagedWorkspace' | 'laterFormat' | 'notText';

/** A link or a file cannot be opened. */
export class UnreadableError extends Error {
  readonly reason: Reason;

  constructor(reason: Reason) {
    super(reason);
    this.reason = reason;
  }
}

export function describeFailure(error: unknown, language: Language): string {
  if (error instanceof UnreadableError) return draftMessages[language][error.reason];
  return messageOf(error);
}

/** What links and workspaces both say of a draft. They come from elsewhere, so nothing else is taken. */
export function draftFrom({ name, text, profile }: JsonRecord): NewDraft | undefined {
  if (typeof name !== 'string' || typeof text !== 'string') return undefined;
  const { url, packageId } = isRecord(profile) ? profile : {};
  if (typeof url !== 'string') return { name, text };
  return { name, text, profile: { url, packageId: typeof packageId === 'string' ? packageId : undefined } };
}
