import type { Example, Fill } from '../fhir/authoring/example/generate.ts';
import type { Language } from '../messages/catalogue.ts';
import type { Instance, ProfileChoice } from './editor/instance.ts';
import { reportOf, type Report } from './editor/report.ts';
import { withAnalysis } from './editor/with-analysis.ts';
import { withLibrary } from './library.ts';

export const editorApi = {
  check: (instance: Instance): Promise<Report> => withAnalysis(instance, reportOf),

  async generate(
    choice: ProfileChoice,
    fill: Fill,
    language: Language,
  ): Promise<Example & { name: string; profile: ProfileChoice }> {
    const [{ generateExample }, { structureOf }] = await Promise.all([
      import('../fhir/authoring/example/generate.ts'),
      import('./editor/analysis.ts'),
    ]);
    return withLibrary((library) => {
      const structure = structureOf(choice, library);
      const profile = { url: structure.url, packageId: structure.package.id };
      return { ...generateExample(structure, { fill, language }), name: structure.name, profile };
    });
  },
};
