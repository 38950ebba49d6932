import type { MessageParam } from '../../fhir/issue.ts';
import { authoringIssues } from './authoring.ts';
import { definitionIssues } from './definitions.ts';

import { structureIssues } from './structure.ts';
import { profileIssues } from './profiles.ts';
import { slicingIssues } from './slicing.ts';
import { dataTypeIssues } from './data-types.ts';
import { extensionIssues } from './extensions.ts';
import { referenceIssues } from './references.ts';
import { bundleIssues } from './bundles.ts';
import { narrativeIssues } from './narrative.ts';
import { runIssues } from './runs.ts';
import { packageIssues } from './packages.ts';
import { syntaxIssues } from './syntax.ts';
import { codeIssues } from './codes.ts';
import { questionnaireIssues } from './questionnaires.ts';
import { conformanceIssues } from './conformance.ts';
import { structureDefinitionIssues } from './structure-definitions.ts';
import { terminologyIssues } from './terminology.ts';

export const ISSUE_FAMILIES = {
  syntax: syntaxIssues,
  packages: packageIssues,
  runs: runIssues,
  narrative: narrativeIssues,
  bundles: bundleIssues,
  references: referenceIssues,
  extensions: extensionIssues,
  'data-types': dataTypeIssues,
  slicing: slicingIssues,
  profiles: profileIssues,
  structure: structureIssues,

  codes: codeIssues,
  questionnaires: questionnaireIssues,
  conformance: conformanceIssues,
  'structure-definitions': structureDefinitionIssues,
  terminology: terminologyIssues,
  definitions: definitionIssues,
  authoring: authoringIssues,
} as const;

type Intersection<Union> = (Union extends unknown ? (member: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;
export type IssueCatalogue = Intersection<(typeof ISSUE_FAMILIES)[keyof typeof ISSUE_FAMILIES]>;

type Placeholders<Template> = Template extends `${string}{${infer Name}}${infer Rest}`
  ? Name | Placeholders<Rest>
  : never;

/** Codes are stable: programs rely on them. */
export type IssueCode = keyof IssueCatalogue;

/** The parameters that a code's text names. More may be passed, for programs to read. */
export type IssueParams<Code extends IssueCode> = Readonly<
  Record<Placeholders<IssueCatalogue[Code]['en']>, MessageParam> & Record<string, MessageParam | undefined>
>;
