import { ChevronDown, Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../ui/Button.tsx';
import { download } from '../ui/download.ts';
import { Menu } from '../ui/Menu.tsx';
import { session } from './session.ts';
import { useWords } from './words.ts';

const labelled = (name: string): string => (session().isDemo ? `demo-${name}` : name);

/** Without a byte-order mark, Excel garbles the accents. */
export const saveCsv = (name: string, text: string): void =>
  download(`${labelled(name)}.csv`, `\ufeff${text}`, 'text/csv');
export const saveHtml = (name: string, text: string): void => download(`${labelled(name)}.html`, text, 'text/html');

export function ExportButton({ children }: { readonly children: ReactNode }): ReactNode {
  const words = useWords();
  const trigger = (
    <Button icon={Download} className="no-print">
      {words.export}
      <ChevronDown aria-hidden size={14} />
    </Button>
  );
  return <Menu trigger={trigger}>{children}</Menu>;
}
