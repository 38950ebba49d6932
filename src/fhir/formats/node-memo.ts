import type { InstanceNode } from './node.ts';

/**
 * Like `memoised`, but kept on the node. A WeakMap with short-lived keys carries their whole trees into the old
 * generation, where collecting them costs a third of a validation's time.
 */
export function memoisedOnNode<Value>(derive: (node: InstanceNode) => Value): (node: InstanceNode) => Value {
  class Entry {
    readonly value: Value;
    constructor(value: Value) {
      this.value = value;
    }
  }
  return (node) => {
    for (const entry of node.derived) if (entry instanceof Entry) return entry.value;
    const entry = new Entry(derive(node));
    node.derived = [...node.derived, entry];
    return entry.value;
  };
}
