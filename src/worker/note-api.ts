import type { Library } from '../fhir/packages/library.ts';
import type { ConditionContext, ConditionDraft, Finding } from '../notes/condition.ts';
import type { ProfileChoice } from './editor/instance.ts';
import { withLibrary } from './library.ts';
import type { Definition, NoteReading, NoteRequest } from './note-reading.ts';

async function withNotes<Result>(
  work: (notes: typeof import('./note-reading.ts'), library: Library) => Result,
): Promise<Result> {
  const notes = await import('./note-reading.ts');
  return withLibrary((library) => work(notes, library));
}

export const noteApi = {
  readNote: (request: NoteRequest): Promise<NoteReading> => withNotes(({ read }, library) => read(request, library)),

  noteValueSets: (): Promise<Definition[]> => withNotes(({ valueSets }, library) => valueSets(library)),

  conditionProfiles: (): Promise<Definition[]> =>
    withNotes(({ conditionProfiles }, library) => conditionProfiles(library)),

  async draftConditions(
    choice: ProfileChoice,
    findings: readonly Finding[],
    context: ConditionContext,
  ): Promise<ConditionDraft[]> {
    const [{ draftCondition }, { structureOf }] = await Promise.all([
      import('../notes/condition.ts'),
      import('./editor/analysis.ts'),
    ]);
    return withLibrary((library) => {
      const profile = structureOf(choice, library);
      return findings.map((finding) => draftCondition(profile, finding, context));
    });
  },
};
