import type { ImplementationGuide } from 'fhir/r4';
import { EngineError, message } from '../../issue.ts';
import { asList, isRecord, type Json, type JsonRecord } from '../../json.ts';
import { packageIdOf, type PackageManifest } from '../package.ts';
import { located } from './lenient-json.ts';

const NO_VERSION = '0.0.0';
const RELEASES: readonly (readonly [RegExp, string])[] = [
  [/^1\.[0-4]/, 'DSTU2'],
  [/^3\.0/, 'STU3'],
  [/^4\.[13]/, 'R4B'],
  [/^5\./, 'R5'],
  [/^6\./, 'R6'],
];

export const isR4 = (version: string): boolean => /^(4\.0\b|R4$)/i.test(version);

/** `5.0.0` is "R5 (5.0.0)". */
export function releaseName(version: string): string {
  const name = RELEASES.find(([pattern]) => pattern.test(version))?.[1];
  return name ? `${name} (${version})` : version;
}

const textOf = (value: Json | undefined): string | undefined =>
  typeof value === 'string' || typeof value === 'number' ? String(value).trim() || undefined : undefined;

function dependenciesOf(declared: Json | undefined): Record<string, string> {
  return Object.fromEntries(
    Object.entries(isRecord(declared) ? declared : {}).flatMap(([key, value]) => {
      const version = textOf(isRecord(value) ? value.version : value);
      // `alias@npm:name` lets a guide depend on two versions of one package.
      return version ? [[key.replace(/^.*@npm:/, ''), version]] : [];
    }),
  );
}

/** The fields of a package.json that Calque uses, with their types checked. Absent when it has no name. */
export function manifestOf(fields: JsonRecord): PackageManifest | undefined {
  const name = textOf(fields.name);
  if (!name) return undefined;
  const dependencies = dependenciesOf(fields.dependencies);
  const declared = asList<Json>(fields.fhirVersions ?? fields['fhir-version-list'] ?? fields.fhirVersion);
  const implied = Object.entries(dependencies).filter(([other]) => /^hl7\.fhir\.(r\w+\.)?core$/.test(other));
  const url = textOf(fields.url);
  return {
    name,
    version: textOf(fields.version) ?? NO_VERSION,
    title: textOf(fields.title),
    description: textOf(fields.description)?.replace(/ \(built [^\n]{0,80}$/, ''),
    canonical: textOf(fields.canonical),
    // Continuous builds put the path of the build machine here.
    url: url && /^https?:\/\//i.test(url) ? url : undefined,
    license: textOf(fields.license),
    fhirVersions: (declared.length > 0 ? declared : implied.map(([, version]) => version)).flatMap(
      (one) => textOf(one) ?? [],
    ),
    dependencies,
  };
}

/** Throws an `EngineError` that locates a syntax error. */
export async function sushiManifest(text: string): Promise<PackageManifest | undefined> {
  const yaml = text.replace(/\r(?!\n)/g, '\n').replaceAll(':\u00a0', ': ');
  const { parseDocument } = await import('yaml');
  // The failsafe schema reads every value as text, so that version 1.10 does not become 1.1.
  const document = parseDocument(yaml, { schema: 'failsafe', uniqueKeys: false });
  const [start] = document.errors[0]?.pos ?? [];
  if (start !== undefined)
    throw new EngineError(located({ ...message('package-yaml-malformed', {}), range: { start, end: start } }, yaml));
  let config: unknown;
  try {
    config = document.toJS();
  } catch {
    // Aliases that lead nowhere or multiply without end: the caller reports a manifest that it cannot use.
  }
  return isRecord(config) ? manifestOf({ ...config, name: config.packageId ?? config.id }) : undefined;
}

export function guideManifest(guide: ImplementationGuide): PackageManifest | undefined {
  const { packageId, version, title, description, license, fhirVersion, url, dependsOn = [] } = guide;
  const dependencies = Object.fromEntries(
    dependsOn.flatMap((on) => (on.packageId ? [[on.packageId, on.version]] : [])),
  );
  const canonical = url.split('/ImplementationGuide/')[0];
  return manifestOf({ name: packageId, version, title, description, license, fhirVersion, canonical, dependencies });
}

/** For files that come with no manifest. Named after them, so that loading them again replaces them. */
export function localManifest(label: string): PackageManifest {
  const words = label.replace(/\.(json|xml|tgz|tar|tar\.gz|zip)$/i, '').toLowerCase();
  const slug = words.match(/[\p{L}\p{N}]+/gu)?.join('-') ?? 'files';
  return { name: `local.${slug}`, version: NO_VERSION, title: label };
}

export function refuseOtherRelease(manifest: PackageManifest): void {
  const { fhirVersions = [] } = manifest;
  if (fhirVersions.length === 0 || fhirVersions.some(isR4)) return;
  const release = fhirVersions.map(releaseName).join(', ');
  throw new EngineError(message('package-other-release', { source: packageIdOf(manifest), release }));
}
