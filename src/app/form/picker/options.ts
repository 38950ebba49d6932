import type { LucideIcon } from 'lucide-react';

export interface PickerOption {
  readonly id: string;
  readonly label: string;
  /** Shown at the end of the line, in a fixed-width font. */
  readonly code?: string;
  readonly detail?: string;
  readonly icon?: LucideIcon;
  readonly onPick: () => void;
}

export interface OptionPage {
  readonly options: readonly PickerOption[];
  /** Other things to do, listed last. A later page keeps those of the first. */
  readonly actions?: readonly PickerOption[];
  readonly note?: string;
  /** Fetched when the user asks for more. */
  readonly next?: () => Promise<OptionPage>;
  /** Fetched once typing pauses: a server's codes, which must not hold up the local ones. */
  readonly later?: () => Promise<OptionPage>;
}

export type OptionSearch = (filter: string) => Promise<OptionPage>;

export const OPTIONS_PER_PAGE = 50;

export function paged(options: readonly PickerOption[]): OptionPage {
  const rest = options.slice(OPTIONS_PER_PAGE);
  return { options: options.slice(0, OPTIONS_PER_PAGE), next: rest.length > 0 ? async () => paged(rest) : undefined };
}

export function joined(first: OptionPage, second: OptionPage): OptionPage {
  const known = new Set(first.options.map(({ id }) => id));
  const options = [...first.options, ...second.options.filter(({ id }) => !known.has(id))];
  return { ...second, options, actions: first.actions };
}
