import { catalogueApi } from './catalogue-api.ts';
import { editorApi } from './editor-api.ts';
import { formApi } from './form-api.ts';
import { noteApi } from './note-api.ts';
import { packagesApi } from './packages-api.ts';
import { profileApi } from './profile-api.ts';

/**
 * All that the page can ask of the engine, one file per area. This file is on the way to the first table, so an area
 * loads its heavy parts with `import()`. The worker may restart between two calls: they must not depend on each other.
 */
export const engineApi = {
  ping: (): void => undefined,
  ...catalogueApi,
  ...editorApi,
  ...formApi,
  ...noteApi,
  ...packagesApi,
  ...profileApi,
};

export type EngineApi = typeof engineApi;
