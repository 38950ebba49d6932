import type { ElementNode, ElementType } from '../../elements/element-node.ts';
import type { InstanceNode } from '../../formats/node.ts';
import { message, type Message } from '../../issue.ts';
import { didYouMean, nearMiss } from '../../near-miss.ts';
import { CORE_STRUCTURES, isAbsoluteUri, unversioned } from '../../packages/canonical.ts';
import { allOf, excerpt, forType, type Check, type Rule, type RuleContext } from '../rule.ts';
import { failureAgainst } from '../structure/types.ts';
import { containedById, containerOf, parseRestful, targetsOf } from './resolve.ts';

const CONDITIONAL = /^[A-Z][A-Za-z]+\?/;
const RELATIVE = /^[^/]*\/[^/]*(\/[^/]*\/[^/]*)?$/;
const SEARCH = /^[A-Za-z]+\?[\w.:-]+=[^&=]*(&[\w.:-]+=[^&=]*)*$/;

/** Only a transaction resolves a search, and within a Bundle a relative URL has the form of a RESTful one. */
function formFault(url: string, reference: InstanceNode): Message | undefined {
  const isSearch = CONDITIONAL.test(url);
  const isRelative = !url.startsWith('#') && !isAbsoluteUri(url);
  const container = isSearch || isRelative ? containerOf(reference)?.container : undefined;
  const isWellFormed = isSearch ? SEARCH.test(url) : container?.type !== 'Bundle' || RELATIVE.test(url);
  if (!isWellFormed || /[ \t\r\n]/.test(url)) return message('reference-malformed', { found: excerpt(url) });
  return isSearch && container?.text('type') !== 'transaction'
    ? message('reference-conditional', { found: excerpt(url) })
    : undefined;
}

function reportUnresolved(written: InstanceNode, url: string, context: RuleContext): void {
  const found = excerpt(url);
  if (url.startsWith('#')) {
    const ids = [...containedById(written.rootResource).keys()].map((id) => `#${id}`);
    const meant = nearMiss(url, ids);
    const remedy = meant === undefined ? undefined : ({ kind: 'set', value: meant } as const);
    context.report('error', written, message('reference-contained-missing', { found }), {
      hint: didYouMean(meant),
      remedy,
    });
  } else if (/^urn:(uuid|oid):/.test(url) && containerOf(written)?.container.type === 'Bundle') {
    context.report('warning', written, message('reference-not-in-bundle', { found }));
  }
}

/** The form of a Reference, whatever it may point to. */
export const referenceRule = forType('Reference', (reference, context) => {
  const written = reference.child('reference');
  const url = written?.value;
  if (!written || !url || written.isFaulty) {
    const isDescribed = ['reference', 'identifier', 'display', 'extension'].some((name) => reference.child(name));
    if (!isDescribed) context.report('warning', reference, message('reference-empty', {}));
    return;
  }
  const fault = formFault(url, reference);
  if (fault) {
    written.isFaulty = true;
    return context.report('error', written, fault);
  }
  const targets = targetsOf(url, reference);
  const [target] = targets;
  if (!target) reportUnresolved(written, url, context);
  else if (targets.length > 1 && containerOf(target)?.container.text('type') !== 'history') {
    context.report('error', written, message('reference-ambiguous', { found: url, count: targets.length }));
  }
  const named = CONDITIONAL.test(url) ? url.slice(0, url.indexOf('?')) : parseRestful(url)?.type;
  const actual = target?.type ?? (named && context.library.bundled.resourceTypes.has(named) ? named : undefined);
  for (const [node, expected] of [
    [written, named],
    [reference.child('type'), reference.text('type')?.replace(CORE_STRUCTURES, '')],
  ] as const) {
    if (node && expected && actual && expected !== actual && !target?.isFaulty) {
      context.report('error', node, message('reference-type-mismatch', { expected, found: actual }));
    }
  }
});

function aggregationCheck(
  element: ElementNode,
  { definition: { aggregation, versioning } }: ElementType,
): Check | undefined {
  if (!aggregation?.length && (versioning ?? 'either') === 'either') return undefined;
  return (reference, context) => {
    const url = reference.text('reference');
    if (!url) return;
    const modes = url.startsWith('#')
      ? ['contained']
      : targetsOf(url, reference).length > 0
        ? ['bundled', 'referenced']
        : ['referenced'];
    if (aggregation?.length && !aggregation.some((mode) => modes.includes(mode))) {
      context.report(
        'error',
        reference,
        message('reference-aggregation', { found: modes[0] ?? '', expected: aggregation.join(', ') }),
        { element },
      );
    }
    if (url.startsWith('#') || versioning !== (url.includes('/_history/') ? 'independent' : 'specific')) return;
    context.report(
      'error',
      reference,
      message(versioning === 'specific' ? 'reference-version-required' : 'reference-version-forbidden', { found: url }),
      { element },
    );
  };
}

interface Targets {
  readonly roots: readonly ElementNode[];
  readonly missing: readonly string[];
  /** The resource types that core's own definitions stand for, which need no loading. */
  readonly plainTypes: readonly string[];
}

function targetsAllowedBy(element: ElementNode, canonicals: readonly string[]): Targets {
  const { resourceTypes } = element.structure.library.bundled;
  const typeOf = (canonical: string): string => unversioned(canonical).replace(CORE_STRUCTURES, '');
  const profiles = canonicals.filter((canonical) => !resourceTypes.has(typeOf(canonical)));
  return {
    plainTypes: canonicals.map(typeOf).filter((type) => resourceTypes.has(type)),
    roots: profiles.flatMap((canonical) => element.structure.resolve(canonical)?.root ?? []),
    missing: profiles.filter((canonical) => !element.structure.resolve(canonical)),
  };
}

function targetCheck(element: ElementNode, canonicals: readonly string[]): Check | undefined {
  if (
    canonicals.length === 0 ||
    canonicals.some((canonical) => unversioned(canonical) === `${CORE_STRUCTURES}Resource`)
  )
    return undefined;
  return (reference, context) => {
    const url = reference.text('reference');
    const [target] = url ? targetsOf(url, reference) : [];
    const stated = reference.text('type')?.replace(CORE_STRUCTURES, '');
    const found = target?.type ?? stated ?? (url && parseRestful(url)?.type);
    if (!found || target?.isFaulty) return;
    // Beside a URL, a `type` that is no resource type is a wrong one; elsewhere it may be a logical model's.
    const isStated = Boolean(stated && url && !isAbsoluteUri(stated));
    if (!isStated && !context.library.bundled.resourceTypes.has(found)) return;
    if (canonicals.includes(CORE_STRUCTURES + found)) return;
    const { plainTypes, roots, missing } = targetsAllowedBy(element, canonicals);
    if (plainTypes.includes(found)) return;
    const candidates = roots.filter(
      ({ structure }) => structure.type === found || context.structures.type(found)?.isA(structure.type),
    );
    const hint = target && failureAgainst(target, candidates, context);
    if (candidates.length > 0 && !hint) return;
    if (missing.length > 0) {
      if (target)
        context.report('unchecked', reference, message('profile-unavailable', { missing: missing.join(', ') }), {
          element,
        });
    } else if (hint) {
      const expected = candidates.map(({ structure }) => structure.name).join(', ');
      context.report('error', reference, message('reference-target-profile', { found: url ?? '', expected }), {
        element,
        hint,
      });
    } else {
      const expected = [...new Set([...plainTypes, ...roots.map(({ structure }) => structure.type)])].join(', ');
      // A URL, or a type on its own, only suggests what lies outside the instance.
      context.report(
        target || (stated && url) ? 'error' : 'warning',
        reference,
        message('reference-target-type', { found, expected }),
        { element },
      );
    }
  };
}

/** What a Reference may point to, and how. */
export const targetsRule: Rule = ({ type, elements }) => {
  if (type !== 'Reference') return undefined;
  const checks = new Map<string, Check | undefined>();
  for (const element of elements) {
    const types = element.types.filter(({ code }) => code === 'Reference');
    const [first] = types;
    if (!first) continue;
    const canonicals = types.some(({ targetProfiles }) => targetProfiles.length === 0)
      ? []
      : types.flatMap(({ targetProfiles }) => targetProfiles);
    const key = JSON.stringify([
      canonicals.map(unversioned),
      first.definition.aggregation,
      first.definition.versioning,
    ]);
    if (!checks.has(key)) checks.set(key, allOf([targetCheck(element, canonicals), aggregationCheck(element, first)]));
  }
  return allOf([...checks.values()]);
};
