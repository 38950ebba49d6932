import Papa from 'papaparse';
import writeExcelFile from 'write-excel-file/universal';

/** The most that Excel accepts in a cell. */
const CELL_LENGTH = 32_767;
const COLUMN_WIDTH = { least: 8, most: 50 };

/** With a byte order mark, for Excel, and a quote before whatever a spreadsheet would run as a formula. */
export const csvOf = (lines: string[][]): string =>
  `\uFEFF${Papa.unparse(lines, { escapeFormulae: /^[=+\-@\t\r]/ })}\r\n`;

/** A workbook in which every cell is text. The first line of each sheet is its heading. */
export function workbookOf(sheets: Readonly<Record<string, string[][]>>): Promise<Blob> {
  return writeExcelFile(
    Object.entries(sheets).map(([sheet, lines]) => ({
      sheet,
      stickyRowsCount: 1,
      columns: lines[0]?.map((_, at) => ({
        width: Math.min(
          COLUMN_WIDTH.most,
          Math.max(COLUMN_WIDTH.least, ...lines.map((line) => line[at]?.length ?? 0)) + 2,
        ),
      })),
      data: lines.map((line, at) =>
        line.map((text) => ({
          value: text.length > CELL_LENGTH ? `${text.slice(0, CELL_LENGTH - 1)}…` : text,
          type: String,
          format: '@',
          fontWeight: at === 0 ? ('bold' as const) : undefined,
        })),
      ),
    })),
  ).toBlob();
}
