import type { Completions } from '../fhir/authoring/assist/complete.ts';
import type { Hover } from '../fhir/authoring/assist/hover.ts';
import type { Coverage } from '../fhir/authoring/coverage.ts';
import type { Example, Fill } from '../fhir/authoring/example/generate.ts';
import type { LinkedDraft, Transaction } from '../fhir/authoring/export/transaction.ts';
import type { Fixed } from '../fhir/authoring/fixes/fix-all.ts';
import type { QuickFix } from '../fhir/authoring/fixes/quick-fixes.ts';
import type { ProfileSuggestion } from '../fhir/authoring/suggest-profiles.ts';
import type { Issue, RuleSource } from '../fhir/issue.ts';
import type { JsonPointer } from '../fhir/json.ts';
import type { Library } from '../fhir/packages/library.ts';
import type { PackageContents } from '../fhir/packages/package.ts';
import type { Language } from '../messages/catalogue.ts';
import type { Analysis } from './editor/analysis.ts';
import type { Evaluation } from './editor/fhirpath-console.ts';
import type { Instance, ProfileChoice } from './editor/instance.ts';
import type { ListedProfile } from './editor/profile-choices.ts';
import type { CheckOptions, Report } from './editor/report.ts';
import type { ExportKind } from './editor/texts.ts';
import { withAnalysis } from './editor/with-analysis.ts';
import { withLibrary, withShelves } from './library.ts';

type Tools = typeof import('./editor/tools.ts');

async function onLibrary<Result>(work: (tools: Tools, library: Library) => Result): Promise<Result> {
  const tools = await import('./editor/tools.ts');
  return withLibrary((library) => work(tools, library));
}

async function onText<Result>(instance: Instance, work: (tools: Tools, analysis: Analysis) => Result): Promise<Result> {
  const tools = await import('./editor/tools.ts');
  return withAnalysis(instance, (analysis) => work(tools, analysis));
}

export interface Generated extends Example {
  readonly name: string;
  readonly profile: ProfileChoice;
}

export const editorApi = {
  async check(instance: Instance, options: CheckOptions = {}): Promise<Report> {
    const { reportOf } = await import('./editor/report.ts');
    return withAnalysis(instance, (analysis) => reportOf(analysis, options));
  },

  /** Resolves to whether a new check would say something else. */
  askAboutCodes: async (instance: Instance, server: string): Promise<boolean> =>
    await onText(instance, (tools, analysis) => tools.askServer(analysis, server)),

  generate: (choice: ProfileChoice, fill: Fill, language: Language): Promise<Generated> =>
    onLibrary(({ structureOf, generateExample }, library) => {
      const structure = structureOf(choice, library);
      const profile = { url: structure.url, packageId: structure.package.id };
      return { ...generateExample(structure, { fill, language }), name: structure.name, profile };
    }),

  findProfiles: (query: string): Promise<ListedProfile[]> =>
    onLibrary((tools, library) => tools.findProfiles(query, library)),

  suggestProfiles: (text: string): Promise<ProfileSuggestion[]> =>
    onLibrary((tools, library) => tools.suggestProfiles(text, library)),

  completionsAt: (instance: Instance, offset: number): Promise<Completions> =>
    onText(instance, (tools, analysis) => tools.completionsAt(instance.text, offset, analysis)),

  hoverAt: (instance: Instance, offset: number): Promise<Hover | undefined> =>
    onText(instance, (tools, analysis) => tools.hoverAt(instance.text, offset, analysis)),

  profileRowAt: (instance: Instance, offset: number): Promise<RuleSource | undefined> =>
    onText(instance, (tools, analysis) => tools.profileRowAt(instance.text, offset, analysis)),

  pointerAt: (instance: Instance, offset: number): Promise<JsonPointer | undefined> =>
    onText(instance, (tools, analysis) => tools.pointerAt(analysis, offset)),

  /** The fixes of each issue. */
  quickFixes: (instance: Instance, issues: readonly Issue[]): Promise<QuickFix[][]> =>
    onText(instance, (tools, analysis) => issues.map((issue) => tools.quickFixes(instance.text, issue, analysis))),

  offersFixAll: (instance: Instance): Promise<boolean> =>
    onText(instance, (tools, analysis) => tools.offersFixAll(analysis)),

  fixAll: (instance: Instance): Promise<Fixed> =>
    onText(instance, (tools, analysis) => tools.fixAll(instance.text, analysis)),

  formatted: (instance: Instance): Promise<string | undefined> =>
    onText(instance, (tools, analysis) => tools.formatted(analysis)),

  formatJson: (text: string): Promise<string> => onLibrary((tools) => tools.formatJson(text)),

  coverage: (instance: Instance, profile: ProfileChoice): Promise<Coverage> =>
    onText(instance, (tools, { validation, library }) =>
      tools.coverageOf(validation, tools.structureOf(profile, library)),
    ),

  evaluate: (instance: Instance, expression: string, context: JsonPointer): Promise<Evaluation> =>
    onText(instance, (tools, analysis) => tools.evaluate(analysis, expression, context)),

  exportAs: (instance: Instance, kind: ExportKind, options: CheckOptions = {}): Promise<string> =>
    onText(instance, (tools, analysis) => tools.exportAs(analysis, kind, options)),

  ownPackages: (): Promise<readonly PackageContents[]> => withShelves(({ own }) => own),

  transactionOf: (first: LinkedDraft, others: readonly LinkedDraft[]): Promise<Transaction> =>
    onLibrary((tools, library) => tools.transactionOf(first, others, library)),
};
