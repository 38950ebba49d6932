import { Info, Package, Trash2, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { guideMessages } from '../../messages/guides.ts';
import { packageMessages } from '../../messages/packages.ts';
import type { PackageDetails } from '../../worker/package-details.ts';
import { guideText } from '../catalogue/guide-text.ts';
import { guideHref } from '../catalogue/links.ts';
import { useLanguage } from '../settings/language.ts';
import { Badge } from '../ui/Badge.tsx';
import { IconButton } from '../ui/IconButton.tsx';
import { AddPackageButton } from './AddPackageButton.tsx';
import { removePackage } from './import-jobs.ts';
import styles from './packages.module.css';

export function PackageRow({ info, isOwn, problems, missing }: PackageDetails): ReactNode {
  const language = useLanguage();
  const [messages, guide] = [packageMessages[language], guideMessages[language]];
  const isImported = info.origin === 'imported';
  return (
    <li className={styles.row}>
      <Package aria-hidden size={16} className={styles.icon} />
      <a href={guideHref(info.id)} className={styles.names}>
        <span className={styles.title}>{guideText(info, language).title}</span> <code>{info.id}</code>
      </a>
      {problems.length > 0 && <Badge icon={Info}>{guide.problems(problems.length)}</Badge>}
      {isImported && missing.length > 0 && (
        <Badge tone="warning" icon={TriangleAlert}>
          {guide.missingTitle(missing.length)}
        </Badge>
      )}
      {isImported && !isOwn && <Badge>{messages.fromSite}</Badge>}
      {!isImported && <Badge>{guide.originBadges[info.origin]}</Badge>}
      {info.origin === 'restated' && <AddPackageButton reference={info.id} label={guide.addOfficial} />}
      {isOwn && (
        <IconButton icon={Trash2} label={messages.removeNamed(info.id)} onPress={() => void removePackage(info.id)} />
      )}
    </li>
  );
}
