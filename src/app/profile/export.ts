import { inLanguage } from '../../fhir/elements/prose.ts';
import { sheetOf } from '../../fhir/views/export/sheet.ts';
import type { Header } from '../../fhir/views/header.ts';
import type { Language } from '../../messages/catalogue.ts';
import { definitionMessages } from '../../messages/definition.ts';
import { aspectNames } from '../../messages/element-details.ts';
import { guideMessages } from '../../messages/guides.ts';
import { exportMessages } from '../../messages/profile-export.ts';
import { engine } from '../engine/engine.ts';
import { queryClient } from '../query-client.ts';
import { languageStore } from '../settings/language.ts';
import { download } from '../ui/download.ts';
import { detailsQuery } from './queries.ts';
import { csvOf, workbookOf } from './spreadsheets.ts';

export type ExportFormat = 'CSV' | 'Excel' | 'Schematron';

function aboutSheet(header: Header, language: Language): string[][] {
  const messages = { ...guideMessages[language], ...definitionMessages[language], ...exportMessages[language] };
  return [
    [messages.title, inLanguage(header.title, language).text],
    [messages.canonical, header.url],
    [messages.version, header.version ?? ''],
    [messages.name, header.name],
    [messages.status, header.status ?? ''],
    [messages.date, header.date ?? ''],
    [messages.publisher, header.publisher ?? ''],
    [messages.package, `${header.package.id} (${messages.originBadges[header.package.origin]})`],
  ];
}

/** Saves the whole snapshot, in the reader's language. */
export async function exportProfile(header: Header, format: ExportFormat): Promise<void> {
  const language = languageStore.get();
  const messages = exportMessages[language];
  const name = `StructureDefinition-${header.id || header.name}`;
  if (format === 'Schematron')
    return download(`${name}.sch`, await engine.schematron(header.address, messages.schematron), 'application/xml');
  const details = await queryClient.fetchQuery(detailsQuery(header.address));
  const elements = sheetOf(details, { ...aspectNames[language], ...messages.columns }, language);
  if (format === 'CSV') return download(`${name}.csv`, csvOf(elements), 'text/csv');
  const sheets = { [messages.elementsSheet]: elements, [messages.aboutSheet]: aboutSheet(header, language) };
  download(`${name}.xlsx`, await workbookOf(sheets));
}
