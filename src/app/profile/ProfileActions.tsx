import { ChevronDown, Download, FilePlus2, GitCompareArrows, Printer } from 'lucide-react';
import type { ReactNode } from 'react';
import { messageOf } from '../../fhir/issue.ts';
import { compareVersions } from '../../fhir/packages/canonical.ts';
import type { Link } from '../../fhir/views/links.ts';
import type { ProfileView } from '../../fhir/views/profile.ts';
import { profileMessages } from '../../messages/profile.ts';
import { loadPart } from '../load-part.ts';
import { useMessages } from '../settings/language.ts';
import { Button, withButtonLook } from '../ui/Button.tsx';
import { Menu, MenuItem, MenuSeparator } from '../ui/Menu.tsx';
import { toast } from '../ui/toast.ts';
import type { ExportFormat } from './export.ts';
import { compareHref, newInstanceHref } from './links.ts';
import styles from './ProfilePage.module.css';

const FILLS = ['blank', 'required', 'must-support', 'all'] as const;
const FORMATS: readonly ExportFormat[] = ['CSV', 'Excel', 'Schematron'];

export function ProfileActions({ profile }: { readonly profile: ProfileView }): ReactNode {
  const messages = useMessages(profileMessages);
  const { header, ancestors, hasInstances } = profile;
  const { address } = header;
  const [parent] = ancestors;
  const olderFirst = (other: Link): string =>
    compareVersions(other.packageId?.split('#')[1], header.package.version) > 0
      ? compareHref(address, other)
      : compareHref(other, address);
  const save = (format: ExportFormat): void =>
    void loadPart(() => import('./export.ts'))
      .then(({ exportProfile }) => exportProfile(header, format))
      .catch((error: unknown) => toast(messageOf(error), { tone: 'danger' }));
  return (
    <>
      <Menu trigger={<Button icon={GitCompareArrows}>{messages.compare}</Button>}>
        {parent && !parent.missing && (
          <MenuItem href={compareHref(parent, address)}>{messages.withParent(parent.name)}</MenuItem>
        )}
        {header.otherVersions.map((other) => (
          <MenuItem key={other.packageId} href={olderFirst(other)}>
            {messages.withVersion(other.packageId ?? '')}
          </MenuItem>
        ))}
        <MenuItem href={compareHref(address, undefined)}>{messages.withOther}</MenuItem>
      </Menu>
      <Menu trigger={<Button icon={Download}>{messages.export}</Button>}>
        {FORMATS.map((format) => (
          <MenuItem key={format} icon={Download} onAction={() => save(format)}>
            {format}
          </MenuItem>
        ))}
        <MenuSeparator />
        {/* The menu must have closed before the page is printed. */}
        <MenuItem icon={Printer} onAction={() => setTimeout(print, 200)}>
          {messages.print}
        </MenuItem>
      </Menu>
      {hasInstances && (
        <div className={styles.split}>
          <a
            href={newInstanceHref(address)}
            {...withButtonLook({ variant: 'primary', icon: FilePlus2, children: messages.newInstance })}
          />
          <Menu trigger={<Button variant="primary" icon={ChevronDown} aria-label={messages.fillChoices} />}>
            {FILLS.map((fill) => (
              <MenuItem key={fill} href={newInstanceHref(address, fill)}>
                {messages.fills[fill]}
              </MenuItem>
            ))}
          </Menu>
        </div>
      )}
    </>
  );
}
