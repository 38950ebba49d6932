import type { Language } from '../../messages/catalogue.ts';

/** A profile that the user chose for an instance. */
export interface ProfileChoice {
  /** Its canonical URL. */
  readonly url: string;
  /** The package to look in first, as `name#version`. */
  readonly packageId?: string;
}

/** All that a call about the edited instance needs, since the worker may have restarted since the last one. */
export interface Instance {
  readonly text: string;
  readonly profile?: ProfileChoice;
  readonly language: Language;
}
