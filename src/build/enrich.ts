import type { ElementDefinition, ValueSet } from 'fhir/r4';
import { basename } from 'node:path';
import { CORE_STRUCTURES } from '../fhir/packages/canonical.ts';
import { readJsonFiles, type SourcePackage } from './sources.ts';

export const CORE_SHORTS = 'src/messages/core-shorts';

export const elementsOf = ({ resources }: SourcePackage): ElementDefinition[] =>
  resources.flatMap((resource) =>
    resource.resourceType === 'StructureDefinition'
      ? [...(resource.snapshot?.element ?? []), ...(resource.differential?.element ?? [])]
      : [],
  );

/** Gives a French short to every element of HL7's packages that still has the English short of its base. */
export function addFrenchShorts(core: SourcePackage, packages: readonly SourcePackage[]): void {
  const french = new Map<string, string>(
    readJsonFiles(CORE_SHORTS).flatMap(({ text }) => Object.entries<string>(JSON.parse(text))),
  );
  const english = new Map<string, string | undefined>();
  for (const resource of core.resources) {
    if (resource.resourceType !== 'StructureDefinition' || resource.url !== CORE_STRUCTURES + basename(resource.type))
      continue;
    for (const { path, short } of resource.snapshot?.element ?? []) english.set(path, short);
  }
  // A few shorts, such as that of every `modifierExtension`, are repeated under other paths.
  const byEnglish = new Map([...french].map(([path, text]) => [english.get(path), text]));
  for (const element of packages.flatMap(elementsOf)) {
    if (element.short === undefined || element._short) continue;
    const path = [element.path, element.base?.path ?? ''].find(
      (id) => french.has(id) && english.get(id) === element.short,
    );
    const text = path ? french.get(path) : byEnglish.get(element.short);
    if (text === undefined) continue;
    const extension = [
      { url: 'lang', valueCode: 'fr' },
      { url: 'content', valueString: text },
    ];
    element._short = { extension: [{ url: `${CORE_STRUCTURES}translation`, extension }] };
  }
}

/**
 * Attaches HL7's published expansion to the value sets that cannot be expanded from bundled code systems. Such an
 * expansion may be cut short: it shows that a code is in the set, never that one is not.
 */
export function addExpansions(core: SourcePackage, packages: readonly SourcePackage[]): void {
  const complete = new Set(
    packages.flatMap(({ resources }) =>
      resources.flatMap((system) =>
        system.resourceType === 'CodeSystem' && system.content === 'complete' ? [system.url] : [],
      ),
    ),
  );
  const expansions = new Map(
    readJsonFiles('node_modules/hl7.fhir.r4.expansions').map(({ text }) => {
      const { url, expansion }: ValueSet = JSON.parse(text);
      return [url, expansion];
    }),
  );
  for (const valueSet of core.resources) {
    if (valueSet.resourceType !== 'ValueSet') continue;
    const expansion = expansions.get(valueSet.url);
    const isOpaque = valueSet.compose?.include.some(
      ({ system, concept }) => system && !concept && !complete.has(system),
    );
    if (!isOpaque || !expansion?.contains) continue;
    const contains = expansion.contains.map(({ system, code, display }) => ({ system, code, display }));
    const extension = [{ url: `${CORE_STRUCTURES}valueset-unclosed`, valueBoolean: true }];
    valueSet.expansion = { extension, timestamp: expansion.timestamp, contains };
  }
}
