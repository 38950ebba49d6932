import type { Structure } from '../fhir/elements/structure.ts';
import type { ExpansionOptions } from '../fhir/terminology/expansion.ts';
import type { Comparison } from '../fhir/views/compare/compare.ts';
import type { ElementDetail, ProfileDetails } from '../fhir/views/details.ts';
import type { SchematronTexts } from '../fhir/views/export/schematron.ts';
import type { Absent } from '../fhir/views/header.ts';
import type { Address, Link, LinkType } from '../fhir/views/links.ts';
import type { ProfileView, UnusableProfile } from '../fhir/views/profile.ts';
import type { ElementRow, ExtensionContent } from '../fhir/views/rows.ts';
import type { CodePage, TerminologyType, TerminologyView } from '../fhir/views/terminology.ts';
import type { Usage } from '../fhir/views/usage.ts';
import { withLibrary } from './library.ts';

async function withStructure<Result>(address: Address, work: (structure: Structure) => Result): Promise<Result> {
  const { structureAt } = await import('../fhir/views/profile.ts');
  return withLibrary((library) => work(structureAt(library, address)));
}

export const profileApi = {
  prepareProfiles: async (): Promise<void> => void (await import('../fhir/views/profile.ts')),

  async profile(address: Address): Promise<ProfileView | UnusableProfile | Absent> {
    const { profileView } = await import('../fhir/views/profile.ts');
    return withLibrary((library) => profileView(library, address));
  },

  async rowsInside(address: Address, ids: readonly string[]): Promise<Map<string, ElementRow[]>> {
    const { rowsInside } = await import('../fhir/views/rows.ts');
    return withStructure(address, (structure) => rowsInside(structure, ids));
  },

  async extensionContents(address: Address): Promise<Map<string, ExtensionContent>> {
    const { extensionContentsOf } = await import('../fhir/views/rows.ts');
    return withStructure(address, extensionContentsOf);
  },

  async elementDetail(address: Address, id: string): Promise<ElementDetail | null> {
    const { elementDetail } = await import('../fhir/views/details.ts');
    return withStructure(address, (structure) => elementDetail(structure, id) ?? null);
  },

  async profileDetails(address: Address): Promise<ProfileDetails> {
    const { profileDetails } = await import('../fhir/views/details.ts');
    return withStructure(address, profileDetails);
  },

  async definitionJson(type: LinkType, address: Address, hasSnapshot: boolean): Promise<string> {
    const { definitionJson } = await import('../fhir/views/export/definition-json.ts');
    return withLibrary((library) => definitionJson(library, type, address, hasSnapshot));
  },

  async schematron(address: Address, texts: SchematronTexts): Promise<string> {
    const { schematronOf } = await import('../fhir/views/export/schematron.ts');
    return withStructure(address, (structure) => schematronOf(structure, texts));
  },

  async compare(before: Address, after: Address): Promise<Comparison> {
    const { compareProfiles } = await import('../fhir/views/compare/compare.ts');
    return withLibrary((library) => compareProfiles(library, before, after));
  },

  async comparableProfiles(): Promise<Link[]> {
    const { comparableProfiles } = await import('../fhir/views/compare/compare.ts');
    return withLibrary(comparableProfiles);
  },

  async terminologyPage(type: TerminologyType, address: Address): Promise<TerminologyView | Absent> {
    const { terminologyView } = await import('../fhir/views/terminology.ts');
    return withLibrary((library) => terminologyView(library, type, address));
  },

  async codePage(type: TerminologyType, address: Address, options: ExpansionOptions): Promise<CodePage> {
    const { codesAt } = await import('../fhir/views/terminology.ts');
    return withLibrary((library) => codesAt(library, type, address, options));
  },

  async usage(type: LinkType, address: Address): Promise<Usage> {
    const { usageAt } = await import('../fhir/views/usage.ts');
    return withLibrary((library) => usageAt(library, type, address));
  },
};
