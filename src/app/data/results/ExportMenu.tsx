import { FileSpreadsheet, FileText } from 'lucide-react';
import type { ReactNode } from 'react';
import { estimatesCsv } from '../../../warehouse/models/estimates.ts';
import { predictorCsv } from '../../../warehouse/results/predictor.ts';
import { MenuItem, MenuSeparator } from '../../ui/Menu.tsx';
import { ExportButton, saveCsv, saveHtml } from '../ExportButton.tsx';
import { session } from '../session.ts';
import { useWords } from '../words.ts';
import { reportHtml, type Shown } from './report.ts';

export function ExportMenu({ shown }: { readonly shown: Shown }): ReactNode {
  const words = useWords();
  const { origin, predictor, estimates } = shown.result;
  const stem = typeof origin === 'string' ? 'completeness' : origin.probe;
  const kept = shown.kept.flatMap(({ estimate }) => estimate ?? []);
  return (
    <ExportButton>
      {estimates && (
        <>
          <MenuItem
            icon={FileSpreadsheet}
            description={words.seriesCount(kept.length)}
            onAction={() => saveCsv(`${stem}-sites-kept`, estimatesCsv({ ...estimates, rows: kept }))}
          >
            {words.exportKept}
          </MenuItem>
          <MenuItem
            icon={FileSpreadsheet}
            description={words.loadsAgain}
            onAction={() => saveCsv(`${stem}-estimates`, estimatesCsv(estimates))}
          >
            {words.exportEstimates}
          </MenuItem>
        </>
      )}
      {predictor && (
        <MenuItem
          icon={FileSpreadsheet}
          description={words.loadsAgain}
          onAction={() => saveCsv(`${stem}-predictor`, predictorCsv(predictor))}
        >
          {words.exportPredictor}
        </MenuItem>
      )}
      <MenuSeparator />
      <MenuItem
        icon={FileText}
        description={words.reportHelp}
        onAction={() => saveHtml(`${stem}-report`, reportHtml(shown, session(), words))}
      >
        {words.exportReport}
      </MenuItem>
    </ExportButton>
  );
}
