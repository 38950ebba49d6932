import { ChartLine, Database, FlaskConical, type LucideIcon, ShieldCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../ui/Button.tsx';
import { DropZone } from '../ui/DropZone.tsx';
import { Page } from '../ui/Page.tsx';
import styles from './DataPage.module.css';
import { callWorker } from './data-worker.ts';
import { addFiles, openDemo } from './files/actions.ts';
import { update } from './session.ts';
import { useWords } from './words.ts';

interface WayProps {
  readonly icon: LucideIcon;
  readonly title: string;
  readonly text: string;
  readonly children?: ReactNode;
}

function Way({ icon: Icon, title, text, children }: WayProps): ReactNode {
  return (
    <section className={styles.way}>
      <h2>
        <Icon aria-hidden size={16} />
        {title}
      </h2>
      <p>{text}</p>
      {children}
    </section>
  );
}

/** DuckDB takes a few seconds to start, which pass while the user drags or picks the files. */
const warmUp = (): void => void callWorker('warmUp').catch(() => undefined);

export function Welcome(): ReactNode {
  const words = useWords();
  return (
    <Page title={words.title} description={words.intro}>
      <div onDragEnterCapture={warmUp} onClickCapture={({ target }) => target instanceof HTMLInputElement && warmUp()}>
        <DropZone
          allowsMultiple
          allowsFolder
          title={words.dropTitle}
          description={words.dropHelp}
          onFiles={addFiles}
          className={styles.drop}
        >
          <Button variant="primary" icon={FlaskConical} onPress={openDemo}>
            {words.tryDemo}
          </Button>
        </DropZone>
      </div>
      <div className={styles.ways}>
        <Way icon={ShieldCheck} title={words.conformance} text={words.conformanceIntro} />
        <Way icon={ChartLine} title={words.completeness} text={words.completenessIntro} />
        <Way icon={Database} title={words.largeTitle} text={words.largeIntro}>
          <Button size="sm" onPress={() => update({ isOpen: true })}>
            {words.writeQuery}
          </Button>
        </Way>
      </div>
    </Page>
  );
}
