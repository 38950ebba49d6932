import type { Issue, Message } from '../../issue.ts';

/** What the page draws: plain data, with no text offsets, so that an edit leaves the other parts equal. */
export type FormModel =
  { readonly status: 'ready'; readonly root: FormItem } | { readonly status: 'unreadable'; readonly issue: Issue };

/** What a field is called. The page chooses among these, in its language. */
export interface Naming {
  /** The element's or slice's own name. */
  readonly name: string;
  /** A label that the profile gives it. */
  readonly title?: string;
  readonly short?: string;
  /** Whether the short text is in the reader's language. */
  readonly isTranslated?: boolean;
}

export interface FormIssue extends Pick<Issue, 'severity' | 'code' | 'params' | 'hint'> {
  readonly id: string;
  /** For a missing value: the field that lacks it, or `own` when that is where the issue stands. */
  readonly missing?: Naming | 'own';
  readonly fixes: readonly Message[];
}

/** A field, a slice or an extension, with its values. */
export interface FormField extends Naming {
  readonly key: string;
  readonly definition?: string;
  readonly elementId: string;
  readonly cardinality: string;
  readonly isRequired: boolean;
  readonly isMustSupport: boolean;
  readonly repeats: boolean;
  readonly canAdd: boolean;
  /** One page of them. */
  readonly items: readonly FormItem[];
  readonly offset: number;
  readonly total: number;
  readonly errorsOnOtherPages: number;
  readonly issues: readonly FormIssue[];
}

export interface ShownCode {
  readonly system?: string;
  readonly code?: string;
  readonly display?: string;
  readonly text?: string;
}

export type Control =
  | { readonly kind: 'primitive'; readonly value: string }
  /** Binary content, or a text too long to type in. */
  | { readonly kind: 'binary' | 'long'; readonly length: number }
  | ({ readonly kind: 'locked' | 'code' } & ShownCode)
  /** `reason` is the key of the data-absent-reason's code. */
  | ({ readonly kind: 'absent'; readonly reason: string } & ShownCode)
  | {
      readonly kind: 'quantity';
      readonly valueKey: string;
      readonly value: string;
      readonly unit: string;
      readonly isUnitLocked: boolean;
    }
  | { readonly kind: 'reference'; readonly reference?: string; readonly display?: string }
  | { readonly kind: 'attachment'; readonly title?: string; readonly contentType?: string; readonly length: number }
  /** A resource whose type is still to be chosen. */
  | { readonly kind: 'resource' };

/** One value: a control, a group of fields, or a control whose details can be opened. */
export interface FormItem {
  readonly key: string;
  /** The key of what is edited: an extension or a slice that has one thing to fill in is shown as that thing. */
  readonly subject: string;
  readonly type: string;
  /** For a choice, all its types. */
  readonly types?: readonly string[];
  readonly isWritten: boolean;
  readonly isResource: boolean;
  readonly canRemove: boolean;
  readonly canBeAbsent: boolean;
  readonly hasDetails: boolean;
  readonly control?: Control;
  /** Only while it is open. */
  readonly fields?: readonly FormField[];
  /** Fields to add at one click, where the profile asks for none. */
  readonly suggestions?: readonly Addable[];
  /** For a closed group: its first values, and how many errors it hides. */
  readonly summary?: string;
  readonly hiddenErrors: number;
  readonly issues: readonly FormIssue[];
}

export interface Addable extends Naming {
  readonly key: string;
  readonly isExtension: boolean;
}

/** Names an issue from one validation to the next. */
export const issueId = ({ code, pointer, params }: Issue): string => JSON.stringify([code, pointer, params]);
