/**
 * The engine is synchronous. When it needs something that is still to be fetched, it throws `Pending`, and `settle`
 * runs the work again once it has arrived. So work must be repeatable, and a `catch` must let `Pending` through.
 */
export class Pending extends Error {
  readonly arrival: Promise<unknown>;

  constructor(arrival: Promise<unknown>) {
    super('Still loading: wrap this call in settle().');
    this.arrival = arrival;
  }
}

export async function settle<Result>(work: () => Result): Promise<Result> {
  for (;;) {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Pending)) throw error;
      await error.arrival;
    }
  }
}

/** Maps every item before giving up, so that what they need is fetched at once rather than in turn. */
export function mapTogether<Item, Result>(items: Iterable<Item>, map: (item: Item) => Result): Result[] {
  const results: Result[] = [];
  const arrivals: Promise<unknown>[] = [];
  for (const item of items) {
    try {
      results.push(map(item));
    } catch (error) {
      if (!(error instanceof Pending)) throw error;
      arrivals.push(error.arrival);
    }
  }
  if (arrivals.length > 0) throw new Pending(Promise.all(arrivals));
  return results;
}

/** A getter for something loaded on first use, such as a heavy module. A failed load is tried again next time. */
export function onDemand<Value>(load: () => Value | Promise<Value>): () => Value {
  let loaded: { value: Value } | undefined;
  let arrival: Promise<unknown> | undefined;
  return () => {
    if (loaded) return loaded.value;
    if (!arrival) {
      const loading = load();
      if (!(loading instanceof Promise)) return (loaded = { value: loading }).value;
      arrival = loading.then((value) => (loaded = { value })).finally(() => (arrival = undefined));
    }
    throw new Pending(arrival);
  };
}
