/** Invariants that a rule of its own checks, with a better message and location than an expression can give. */
export const CHECKED_ELSEWHERE: ReadonlySet<string> = new Set([
  'ele-1', // structure/content.ts
  'dom-3', // references/contained.ts
  'ref-1', // references/reference.ts
  'txt-1', // narrative/narrative.ts
  'txt-2',
  'csd-1', // conformance/code-system.ts
  'bdl-7', // bundles/bundle.ts
]);

/**
 * A year or a month may start a period that ends within it. A bare day against a time of that same day has no zone to
 * be ordered by, and the reference validator refuses it.
 */
function inOrder(start: string, end: string): string {
  const dayOf = (name: string): string => `${name}.toString().substring(0, 10)`;
  const [isOrdered, isSameDay] = [`${start} <= ${end}`, `${dayOf(start)} = ${dayOf(end)}`];
  return `${start}.hasValue().not() or ${end}.hasValue().not() or iif((${isOrdered}).exists(), ${isOrdered}, (${isSameDay}).not())`;
}

/** R4's invariants that come out empty only when their text is broken, for want of the element that they compare. */
export const FAILING_WHEN_EMPTY: ReadonlySet<string> = new Set([
  'opd-2',
  'opd-3',
  'que-13',
  'ras-1',
  'sdf-5',
  'sdf-21',
  'vsd-9',
]);

/**
 * R4 invariants whose expression does not say what their text does, by key and by a fragment of the faulty
 * expression. The text is the rule, except where the reference validator is known to be stricter.
 */
const ERRATA: Readonly<Record<string, readonly [faulty: string, corrected: string]>> = {
  // These three come out empty for dates of different precisions.
  'per-1': ['(start <= end)', inOrder('start', 'end')],
  'mdd-1': ['whenHandedOver >= whenPrepared', inOrder('whenPrepared', 'whenHandedOver')],
  'inv-1': ['lastModified >= authoredOn', inOrder('authoredOn', 'lastModified')],
  // Comes out empty for units that cannot be compared, which the text of Range forbids.
  'rng-2': [
    '(low <= high)',
    'low.value.hasValue().not() or high.value.hasValue().not() or (low <= high).where($this).exists()',
  ],
  // The code is `noshow`.
  'app-4': ["'no-show'", "cancelationReason.exists() implies (status = 'noshow' or status = 'cancelled')"],
  // Compares a CodeableConcept with a string, so it fires for any category.
  'con-3': [
    "category.select($this='problem-list-item')",
    "clinicalStatus.exists() or verificationStatus.coding.where(code = 'entered-in-error').exists() or category.coding.where(code = 'problem-list-item').empty()",
  ],
  // "More than one" is not "more than two".
  'que-12': ['count() > 2', 'enableWhen.count() > 1 implies enableBehavior.exists()'],
  // `in` takes one item, and `when` repeats.
  'tim-9': [
    '(when in (',
    "offset.empty() or (when.exists() and when.all(($this in ('C' | 'CM' | 'CD' | 'CV')).not()))",
  ],
  // Not anchored, so that any text passes.
  'eld-19': [
    "path.matches('[^",
    String.raw`path.matches('^[^\\s.,:;\'"/|?!@#$%&*()\\[\\]{}]{1,64}(\\.[^\\s.,:;\'"/|?!@#$%&*()\\[\\]{}]{1,64}(\\[x\\])?(:[^\\s.]+)?)*$')`,
  ],
  // A Period has no day of its own to be precise to.
  'vs-1': ['($this as dateTime)', '$this is dateTime implies $this.toString().length() >= 10'],
};

export function correctedExpression(key: string, expression: string): string {
  const [faulty, corrected] = (Object.hasOwn(ERRATA, key) && ERRATA[key]) || [];
  return faulty !== undefined && corrected !== undefined && expression.includes(faulty) ? corrected : expression;
}
