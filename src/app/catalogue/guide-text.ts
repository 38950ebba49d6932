import type { PackageInfo } from '../../fhir/packages/package.ts';
import type { Language } from '../../messages/catalogue.ts';
import { standardTexts } from '../../messages/guides.ts';

export function guideText(info: PackageInfo, language: Language): { title: string; description: string | undefined } {
  const standard = info.origin === 'standard' ? standardTexts[language][info.name] : undefined;
  return (
    standard ?? {
      title: info.calque?.title?.[language] || info.title || info.name,
      description: info.calque?.description?.[language] || info.description,
    }
  );
}

/** The start of a Markdown description as one plain line. */
export function plainText(markdown: string): string {
  return markdown
    .replace(/\[([^\]]*)\]\([^)]*\)?/g, '$1')
    .replace(/^#+\s|\*\*|`/g, '')
    .trim();
}
