import type { Language } from '../../messages/catalogue.ts';
import type { Definition } from '../../worker/note-reading.ts';
import type { Option } from '../ui/OptionList.tsx';

export const definitionId = ({ packageId, url }: Definition): string => `${packageId} ${url}`;

export const optionOf = (definition: Definition, language: Language): Option => ({
  id: definitionId(definition),
  label: definition.title[language] ?? definition.title.en,
  description: definition.packageId,
});
