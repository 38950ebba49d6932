/** One item of a list, as the form shows it. */
export interface Entry {
  /** Its field or slice and a number, such as `diagnosis:da#2`. It does not change when the item moves. */
  readonly id: string;
  /** On show, but not in the text. */
  readonly isBlank?: boolean;
}

type ByKey<Value> = Readonly<Record<string, Value | undefined>>;

/** What the form shows beyond what the text says. Plain data. */
export interface FormView {
  /**
   * The lists that the form has edited, in the order of the text. An item keeps its key and its slice while it is
   * emptied or half typed, so the next keystroke cannot land in its neighbour.
   */
  readonly lists: ByKey<readonly Entry[]>;
  /** The optional fields that stay on show while empty. */
  readonly shown: ByKey<boolean>;
  readonly open: ByKey<boolean>;
  /** The type chosen for a choice that has no value yet. */
  readonly types: ByKey<string>;
  readonly pages: ByKey<number>;
}

export const EMPTY_VIEW: FormView = { lists: {}, shown: {}, open: {}, types: {}, pages: {} };

export const PAGE_SIZE = 20;

export function withState<Part extends keyof FormView>(
  view: FormView,
  part: Part,
  key: string,
  value: FormView[Part][string],
): FormView {
  return { ...view, [part]: { ...view[part], [key]: value } };
}

/** After a change made outside the form, the text alone says what each list holds. */
export const released = (view: FormView): FormView => ({ ...view, lists: {} });

/** Forgets an item and all that is under it. */
export function forgetting(view: FormView, key: string): FormView {
  const others = <Value>(states: ByKey<Value>): ByKey<Value> =>
    Object.fromEntries(Object.entries(states).filter(([other]) => other !== key && !other.startsWith(`${key}/`)));
  const { lists, shown, open, types, pages } = view;
  return { lists: others(lists), shown: others(shown), open: others(open), types: others(types), pages: others(pages) };
}
