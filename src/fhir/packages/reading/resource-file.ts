import { withoutCodeFence } from '../../formats/code-fence.ts';
import { decodeResource, formatOf } from '../../formats/decode.ts';
import { EngineError, message, type Message } from '../../issue.ts';
import { asList, isRecord, type Json, type JsonRecord } from '../../json.ts';
import { lastSegment } from '../canonical.ts';
import type { Library } from '../library.ts';
import { CANONICAL_TYPES, type CanonicalResource } from '../package.ts';
import { isInExamples } from './layout.ts';
import { located, parseLeniently } from './lenient-json.ts';
import { isR4, releaseName } from './manifest.ts';
import { sanitise } from './sanitise.ts';

export interface ReadingContext {
  /** Supplies the core definitions, by which those of a package are read. */
  readonly library: Library;
  /** That of elements/convert.ts, a later layer. */
  readonly definitionAsJson: (xml: string, library: Library) => string;
}

export interface ResourceFile {
  readonly definitions: readonly CanonicalResource[];
  /** The file's text, when it is an example. */
  readonly example?: string;
  readonly notices: readonly Message[];
}

const XML_PROLOGUE_OR_ROOT = /<!--[^]*?(?:-->|$)|<(?:[\w.-]+:)?([A-Za-z][\w.-]*)/g;

const isDefinitionType = (type: unknown): boolean => CANONICAL_TYPES.some((canonical) => canonical === type);

/** For a sanitised resource, whose other properties have their types. */
const isDefinition = (value: unknown): value is CanonicalResource =>
  isRecord(value) && isDefinitionType(value.resourceType) && Boolean(value.url);

function xmlRootName(xml: string): string | undefined {
  for (const [, name] of xml.matchAll(XML_PROLOGUE_OR_ROOT)) if (name) return name;
  return undefined;
}

/** The resource itself, or those of a collection, which is how the specification and many tools export definitions. */
function candidatesIn(resource: JsonRecord, isExample: boolean): JsonRecord[] {
  const isCollection = resource.resourceType === 'Bundle' && !isExample;
  const all = isCollection
    ? asList<Json>(resource.entry).map((entry) => isRecord(entry) && entry.resource)
    : [resource];
  return all.filter(isRecord).filter(({ resourceType }) => isDefinitionType(resourceType));
}

function readDefinition(written: JsonRecord, { bundled }: Library, notices: Message[]): CanonicalResource[] {
  const { resource, notices: mended } = sanitise(written, bundled);
  if (!isDefinition(resource)) {
    if (written.resourceType === 'StructureDefinition') notices.push(message('definition-no-url', {}));
    return [];
  }
  notices.push(...mended);
  if (resource.resourceType !== 'StructureDefinition') return [resource];
  const { fhirVersion, url, differential, snapshot } = resource;
  if (fhirVersion && !isR4(fhirVersion))
    notices.push(message('definition-other-release', { release: releaseName(fhirVersion) }));
  resource.name ??= resource.id ?? lastSegment(url);
  resource.type ??= (differential ?? snapshot)?.element[0]?.path.split('.')[0] ?? resource.name;
  return [resource];
}

function readText(text: string, isExample: boolean, { library, definitionAsJson }: ReadingContext): ResourceFile {
  const notAResource = (): EngineError => new EngineError(message('package-not-a-resource', {}));
  const isXml = formatOf(text) === 'xml';
  if (isXml) {
    const root = xmlRootName(text) ?? '';
    if (!library.bundled.resourceTypes.has(root)) throw notAResource();
    if (!isDefinitionType(root) && root !== 'Bundle') return { definitions: [], example: text, notices: [] };
  }
  const { value, slip } = parseLeniently(isXml ? definitionAsJson(text, library) : text);
  if (!isRecord(value) || typeof value.resourceType !== 'string') throw notAResource();
  const notices = slip ? [message('package-file-forgiven', { reason: slip })] : [];
  if (!isExample && !library.bundled.resourceTypes.has(value.resourceType) && !value.resourceType.includes(':'))
    notices.push(message('resource-type-unknown', { found: value.resourceType.slice(0, 60) }));
  const definitions = candidatesIn(value, isExample).flatMap((written) => readDefinition(written, library, notices));
  const isBundleOfOthers = asList<Json>(value.entry).length > definitions.length;
  return {
    definitions,
    example: isExample || definitions.length === 0 || isBundleOfOthers ? text : undefined,
    notices,
  };
}

/** Sorts one file into definitions and examples. Throws an `EngineError` if it is neither. May throw `Pending`. */
export function readResourceFile(path: string, bytes: Uint8Array, context: ReadingContext): ResourceFile {
  const decoded = decodeResource(bytes);
  const { text, issues: fences } = withoutCodeFence(decoded.text);
  const notices = [...decoded.notices.filter(({ severity }) => severity === 'warning'), ...fences.slice(0, 1)].map(
    (issue) => (issue.range.end > 0 ? located(issue, decoded.text) : { code: issue.code, params: issue.params }),
  );
  const isExample = isInExamples(path);
  try {
    const file = readText(text, isExample, context);
    return { ...file, notices: [...notices, ...file.notices] };
  } catch (error) {
    // An example may be a logical model's, or malformed on purpose: the editor will say what it finds.
    if (isExample && isFileFault(error)) return { definitions: [], example: text, notices: [] };
    throw error;
  }
}

/** Tells a fault of one file from a failure that concerns them all. */
export const isFileFault = (error: unknown): error is EngineError =>
  error instanceof EngineError && error.problem.code !== 'definitions-unavailable';
