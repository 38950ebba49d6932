import { X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button } from '../../ui/Button.tsx';
import { ComboBox } from '../../ui/ComboBox.tsx';
import { useSession } from '../session.ts';
import { useWords } from '../words.ts';
import { editSpec, tablesAtHand } from './actions.ts';
import { ListField } from './ListField.tsx';
import styles from './probe.module.css';

const MOST_OPTIONS = 100;

function SitePicker(): ReactNode {
  const words = useWords();
  const { sites, spec } = useSession();
  const [typed, setTyped] = useState('');
  const nameOf = (id: string): string =>
    sites.find((site) => site.id === id)?.name || words.keyValue('care_site_id', id);
  const matching = sites.filter(
    ({ id, name }) => !spec.siteIds.includes(id) && `${name} ${id}`.toLowerCase().includes(typed.toLowerCase()),
  );
  return (
    <>
      <ComboBox
        label={words.sites}
        placeholder={spec.siteIds.length > 0 ? words.addSite : words.allSites}
        description={spec.siteIds.length > 0 && words.sitesHelp}
        items={matching
          .slice(0, MOST_OPTIONS)
          .map(({ id, name }) => ({ id, label: nameOf(id), description: name && id }))}
        inputValue={typed}
        onInputChange={setTyped}
        value={null}
        onChange={(id) => {
          if (id !== null) editSpec({ siteIds: [...spec.siteIds, `${id}`] });
          setTyped('');
        }}
      />
      <div className={styles.chips}>
        {spec.siteIds.map((id) => (
          <Button
            key={id}
            size="sm"
            icon={X}
            aria-label={words.remove(nameOf(id))}
            onPress={() => editSpec({ siteIds: spec.siteIds.filter((other) => other !== id) })}
          >
            {nameOf(id)}
          </Button>
        ))}
      </div>
    </>
  );
}

export function SiteFilter(): ReactNode {
  const words = useWords();
  const session = useSession();
  const { sites, spec } = session;
  return (
    <>
      {sites.length > 0 ? (
        <SitePicker />
      ) : (
        <ListField
          label={words.siteIds}
          placeholder={words.allSites}
          initial={spec.siteIds}
          onChange={(ids) => editSpec({ siteIds: ids.flatMap((id) => id.split(',')) })}
        />
      )}
      {tablesAtHand(session).catalog.care_site?.includes('place_of_service_source_value') && (
        <ListField
          label={words.specialties}
          placeholder={words.anyValue}
          initial={spec.specialties}
          onChange={(specialties) => editSpec({ specialties })}
        />
      )}
    </>
  );
}
