/** What the editor asks for beyond a check, in one chunk that loads once the first verdict is on screen. */
export { completionsAt } from '../../fhir/authoring/assist/complete.ts';
export { hoverAt, profileRowAt } from '../../fhir/authoring/assist/hover.ts';
export { coverageOf } from '../../fhir/authoring/coverage.ts';
export { formatJson } from '../../fhir/authoring/edits/layout.ts';
export { generateExample } from '../../fhir/authoring/example/generate.ts';
export { fixAll } from '../../fhir/authoring/fixes/fix-all.ts';
export { quickFixes } from '../../fhir/authoring/fixes/quick-fixes.ts';
export { suggestProfiles } from '../../fhir/authoring/suggest-profiles.ts';
export { structureOf } from './analysis.ts';
export { offersFixAll } from './certain-fixes.ts';
export { evaluate } from './fhirpath-console.ts';
export { findProfiles } from './profile-choices.ts';
export { askServer } from './server-answers.ts';
export { exportAs, formatted, pointerAt, transactionOf } from './texts.ts';
