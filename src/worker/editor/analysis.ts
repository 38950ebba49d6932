import { analyse as validateOnce } from '../../fhir/authoring/context.ts';
import { structuresOf, type Structure } from '../../fhir/elements/structure.ts';
import { EngineError, message, textIssue, type Issue } from '../../fhir/issue.ts';
import type { Library } from '../../fhir/packages/library.ts';
import type { ValidationResult } from '../../fhir/validation/validate.ts';
import { verdictOf } from '../../fhir/validation/verdict.ts';
import type { Instance, ProfileChoice } from './instance.ts';

/** It serves as the `AuthoringContext` of its text. */
export interface Analysis extends Instance {
  readonly library: Library;
  /** The chosen profile, if it is loaded. */
  readonly profiles: readonly Structure[];
  readonly validation: ValidationResult;
}

export function structureOf({ url, packageId }: ProfileChoice, library: Library): Structure {
  return structuresOf(library).find(url, library.package(packageId));
}

/** A draft outlives the package of its profile: it is then checked without it, and says so. */
function chosenProfile(choice: ProfileChoice, library: Library): { profiles: Structure[]; notice?: Issue } {
  try {
    return { profiles: [structureOf(choice, library)] };
  } catch (error) {
    if (!(error instanceof EngineError)) throw error;
    const { url, packageId } = choice;
    const isAbsent = error.problem.code === 'profile-not-found';
    const what = isAbsent
      ? message('profile-unavailable', { missing: url })
      : message('profile-unusable', { reason: error.problem });
    const isElsewhere = isAbsent && packageId !== undefined && !library.package(packageId);
    const hint = isElsewhere ? message('package-may-supply', { packages: packageId }) : undefined;
    return { profiles: [], notice: { ...textIssue('unchecked', what, { start: 0, end: 0 }), hint } };
  }
}

/** The validation of an instance. The many questions about one text share it. May throw `Pending`. */
export function analyse({ text, profile, language }: Instance, library: Library): Analysis {
  const { profiles = [], notice } = profile ? chosenProfile(profile, library) : {};
  let validation = validateOnce(text, { library, profiles, language });
  if (notice) {
    const issues = [notice, ...validation.issues.filter(({ params }) => params.missing !== profile?.url)];
    validation = { ...validation, issues, verdict: verdictOf(issues) };
  }
  return { text, profile, language, library, profiles, validation };
}
