import type { Shape } from '../../elements/shape.ts';
import type { Structure } from '../../elements/structure.ts';
import type { InstanceNode } from '../../formats/node.ts';
import { message } from '../../issue.ts';
import { didYouMean, nearMiss } from '../../near-miss.ts';
import { CORE_STRUCTURES, isAbsoluteUri, unversioned } from '../../packages/canonical.ts';
import type { PackageInfo } from '../../packages/package.ts';
import { nearestUrl } from '../nearest-url.ts';
import { excerpt, type RuleContext } from '../rule.ts';
import { checkContext } from './context.ts';

/** Domains that examples use, and HL7's tooling, which the reference validator lets pass. */
const TOLERATED =
  /^https?:\/\/(?:[^/]*\.)?(?:example\.org|acme\.com|nema\.org)(?:[/:]|$)|^http:\/\/hl7\.org\/fhir\/tools\//;
/** Those that HL7's tools write or understand, and that no package for R4 defines. */
const UNPUBLISHED = [
  'instance-name',
  'instance-description',
  'structuredefinition-expression',
  'contentReferenceProfile',
].map((id) => CORE_STRUCTURES + id);
export const CROSS_VERSION = /^http:\/\/hl7\.org\/fhir\/\d\.\d\/StructureDefinition\/extension-/;

function definitionOf(url: string, { library, structures, packages }: RuleContext): Structure | undefined {
  return structures.usable(library.resolve('StructureDefinition', url, packages.values().next().value));
}

/** The packages that could hold an extension that no loaded package has. */
function possibleSuppliers(url: string, { library, packages }: RuleContext): string[] {
  if (CROSS_VERSION.test(url)) return ['hl7.fhir.uv.xver-r5.r4'];
  const owns = ({ canonical }: PackageInfo): boolean =>
    canonical !== undefined && url.startsWith(`${canonical}/StructureDefinition/`);
  const owner = library.packages.find(owns);
  if (owner) return owner.origin === 'restated' ? [owner.id] : [];
  return [...packages].flatMap((info) => (info.origin === 'imported' ? library.missingDependencies(info) : []));
}

function reportUnknown(
  extension: InstanceNode,
  written: InstanceNode,
  url: string,
  shape: Shape,
  context: RuleContext,
): void {
  const declared = shape.missing[0]?.element;
  if (declared)
    return context.report('unchecked', written, message('extension-unavailable', { missing: url }), {
      element: declared,
    });
  if (TOLERATED.test(url) || UNPUBLISHED.includes(url))
    return context.report('unchecked', written, message('extension-unavailable', { missing: url }));
  const meant = nearestUrl(url, context);
  const suppliers = meant === undefined ? possibleSuppliers(url, context).join(', ') : '';
  if (suppliers) {
    const what = message('extension-unavailable', { missing: url, packages: suppliers });
    return context.report('unchecked', written, what, { hint: message('package-may-supply', { packages: suppliers }) });
  }
  const remedy =
    meant === undefined ? undefined : ({ kind: 'replace-text', range: written.range, text: `"${meant}"` } as const);
  context.report('error', extension, message('extension-unknown', { found: excerpt(url) }), {
    range: written.range,
    hint: didYouMean(meant),
    remedy,
  });
}

/** A part of a complex extension has a relative URL, which its parent's definition must list. */
function checkPart(
  extension: InstanceNode,
  written: InstanceNode,
  found: string,
  shape: Shape,
  context: RuleContext,
): void {
  const { parent } = extension;
  if (parent?.type !== 'Extension')
    return context.report('error', written, message('extension-url-relative', { found: excerpt(found) }));
  if (shape.elements.some(({ sliceName }) => sliceName !== undefined)) return;
  const list = shape.elements.findLast(
    ({ structure, parent: holder }) => holder && structure.type === 'Extension' && structure.isConstraint,
  );
  // Where parts are prohibited or the slicing is closed, that is reported instead.
  if (!list || list.max === 0 || list.definition.slicing?.rules === 'closed') return;
  const names = list.slices.map((slice) => String(slice.child('url')?.fixed?.value ?? slice.sliceName));
  const meant = nearMiss(found, names);
  const remedy = meant === undefined ? undefined : ({ kind: 'set', value: meant } as const);
  context.report('error', written, message('extension-part-unknown', { found, expected: names.join(', ') }), {
    element: list,
    hint: didYouMean(meant),
    remedy,
  });
}

/** Finds an extension's definition by its URL, checks that it may stand there, and returns the shape under it. */
export function withExtensionDefinition(extension: InstanceNode, shape: Shape, context: RuleContext): Shape {
  const written = extension.child('url');
  const url = written?.value;
  if (!written || !url || written.isFaulty || /\s/.test(url)) return shape;
  if (!isAbsoluteUri(url)) {
    if (extension.parent) checkPart(extension, written, url, shape, context);
    return shape;
  }
  if (url.includes('|')) {
    context.report('error', written, message('extension-url-versioned', { found: url }), {
      remedy: { kind: 'set', value: unversioned(url) },
    });
    return shape;
  }
  const declared = shape.elements.find(({ structure, parent }) => !parent && structure.url === url)?.structure;
  const definition = declared ?? definitionOf(url, context);
  if (!definition) {
    reportUnknown(extension, written, url, shape, context);
    return shape;
  }
  const element = definition.root;
  if (definition.type !== 'Extension') {
    context.report('error', written, message('extension-not-an-extension', { found: url, type: definition.type }), {
      element,
    });
    return shape;
  }
  if (extension.parent) {
    const isModifier = element.definition.isModifier ?? false;
    if (isModifier !== (extension.name === 'modifierExtension')) {
      context.report(
        'error',
        extension,
        message(isModifier ? 'extension-is-modifier' : 'extension-is-not-modifier', { name: definition.name }),
        { element },
      );
    }
    checkContext(extension, extension.parent, definition, context);
  }
  return shape.refine(element);
}
