import { shapeOf } from '../../elements/shape.ts';
import { structuresOf, type Structure } from '../../elements/structure.ts';
import type { InstanceNode } from '../../formats/node.ts';
import { EMPTY_OBJECT, requiredChildren, snippetOf } from './snippets.ts';
import { listedStructures, type Listed } from '../listed-structures.ts';
import { blankInstance } from '../seed.ts';
import type { CompletionKind, Proposal, Site } from './proposal.ts';

function proposalFor({ artefact }: Listed, kind: CompletionKind, { context }: Site): Proposal {
  const { url, title, description } = artefact;
  const isFrench = context.language === 'fr';
  const documentation = (isFrench ? description?.fr : undefined) ?? description?.en;
  return {
    label: url,
    kind,
    detail: (isFrench ? title.fr : undefined) ?? title.en,
    documentation,
    snippet: snippetOf(url),
  };
}

/** The URLs of the loaded profiles of a resource type, or of the loaded extensions. */
export const structureUrls = (type: string, site: Site): Proposal[] =>
  listedStructures(site.context.library)
    .filter(({ artefact }) => artefact.type === type && /^(resource-profile|extension)$/.test(artefact.kind))
    .map((listed) => proposalFor(listed, type === 'Extension' ? 'extension' : 'profile', site));

export function resourceTypes({ node, analysis, context }: Site): Proposal[] {
  const all = [...context.library.bundled.resourceTypes];
  const named = node.parent
    ? analysis.fieldAt(node)?.element.types.map(({ code }) => code)
    : context.profiles?.map(({ type }) => type);
  const allowed = all.filter((type) => named?.includes(type));
  return (allowed.length > 0 ? allowed : all).map((label) => ({
    label,
    kind: 'resource-type',
    snippet: snippetOf(label),
  }));
}

function standsOn({ definition }: Structure, node: InstanceNode): boolean {
  const path = node.location.replace(/\[\d+\]|\.ofType\(\w+\)/g, '');
  return definition.context?.some(({ expression }) => expression === node.type || expression === path) ?? false;
}

/** Whole extensions that a guide defines for this very type or element. HL7's own are too many: they complete by URL. */
export function guideExtensions(site: Site, isModifier: boolean, known: readonly (string | undefined)[]): Proposal[] {
  const { library } = site.context;
  return listedStructures(library)
    .filter(
      ({ artefact, info }) =>
        artefact.kind === 'extension' && info.origin !== 'standard' && !known.includes(artefact.url),
    )
    .flatMap((listed) => {
      const structure = structuresOf(library).usable(
        library.resolve('StructureDefinition', listed.artefact.url, listed.info),
      );
      if (
        !structure ||
        !standsOn(structure, site.node) ||
        (structure.root.definition.isModifier ?? false) !== isModifier
      )
        return [];
      return [
        {
          ...proposalFor(listed, 'extension', site),
          label: listed.artefact.id || listed.artefact.name,
          snippet: instanceSnippet(structure),
        },
      ];
    });
}

/** A whole instance: what the profile fixes, and a tab stop for each other thing that it requires. */
export function instanceSnippet(structure: Structure): string {
  const record = requiredChildren(shapeOf(structure), blankInstance(structure));
  return snippetOf(Object.values(record).some((value) => value !== undefined) ? record : EMPTY_OBJECT);
}
