import { Braces, ChevronDown, ChevronRight, Info, Plus, Table2, Trash2, TriangleAlert, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { FileTrigger } from 'react-aria-components';
import { describeProblem } from '../../../messages/data-problems.ts';
import type { FileReport } from '../../../warehouse/dataset.ts';
import { Button } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { pickedFiles } from '../../ui/dropped-files.ts';
import { IconButton } from '../../ui/IconButton.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { closeSession, useSession } from '../session.ts';
import side from '../side.module.css';
import { useWords } from '../words.ts';
import { addFiles, removeFile } from './actions.ts';
import { BadLineList } from './BadLineList.tsx';
import styles from './files.module.css';

/** Beyond this, the list starts folded, so that the form stays in view. */
const FEW_FILES = 5;

function FileRow({ file }: { readonly file: FileReport }): ReactNode {
  const words = useWords();
  const [isOpen, setOpen] = useState(false);
  const { name, content, badLines, notices } = file;
  const resources =
    content.kind === 'resources' ? Object.values(content.types).reduce((sum, count) => sum + count, 0) : 0;
  const Icon = content.kind === 'table' ? Table2 : Braces;
  return (
    <li className={styles.file}>
      <Icon aria-hidden size={14} />
      <span className={styles.name} title={name}>
        {name.replace(/.*\//, '')}
      </span>
      <span className={styles.size}>
        {content.kind === 'table' ? words.rows(content.rows) : words.resources(resources)}
      </span>
      <IconButton size="sm" icon={X} label={words.removeFile(name)} onPress={() => removeFile(name)} />
      {badLines.count + notices.length > 0 && (
        <Button
          size="sm"
          variant="ghost"
          icon={badLines.count > 0 ? TriangleAlert : Info}
          className={badLines.count > 0 ? styles.warning : styles.remark}
          onPress={() => setOpen(true)}
        >
          {badLines.count > 0 ? words.badLines(badLines.count) : words.notices(notices.length)}
        </Button>
      )}
      {isOpen && (
        <Dialog isWide title={name} onClose={() => setOpen(false)}>
          <div className={styles.details}>
            {notices.map(({ file: _file, ...notice }) => (
              <Notice key={notice.code}>{describeProblem(notice, words.language)}</Notice>
            ))}
            {badLines.count > 0 && <BadLineList badLines={badLines} help={words.badLinesHelp} />}
          </div>
        </Dialog>
      )}
    </li>
  );
}

export function FileList(): ReactNode {
  const words = useWords();
  const { files } = useSession();
  const [chosen, setUnfolded] = useState<boolean>();
  const isUnfolded = chosen ?? files.length <= FEW_FILES;
  // A file that needs a look is never folded away.
  const shown = files.filter(({ badLines, notices }) => isUnfolded || badLines.count + notices.length > 0);
  return (
    <div className={side.section}>
      <div className={side.heading}>
        <h2>
          <Button
            size="sm"
            variant="ghost"
            icon={isUnfolded ? ChevronDown : ChevronRight}
            aria-expanded={isUnfolded}
            className={styles.fold}
            onPress={() => setUnfolded(!isUnfolded)}
          >
            {words.files} <span className={styles.size}>{files.length}</span>
          </Button>
        </h2>
        <FileTrigger allowsMultiple onSelect={(picked) => picked?.length && addFiles(pickedFiles(picked))}>
          <IconButton size="sm" icon={Plus} label={words.addFiles} />
        </FileTrigger>
        <IconButton size="sm" icon={Trash2} label={words.closeAll} onPress={closeSession} />
      </div>
      {files.length === 0 && <p className={side.help}>{words.noFiles}</p>}
      {shown.length > 0 && (
        <ul className={styles.list}>
          {shown.map((file) => (
            <FileRow key={file.number} file={file} />
          ))}
        </ul>
      )}
    </div>
  );
}
