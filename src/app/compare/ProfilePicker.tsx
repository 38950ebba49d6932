import { useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { inLanguage } from '../../fhir/elements/prose.ts';
import { folded } from '../../fhir/terminology/displays.ts';
import type { Address, Link } from '../../fhir/views/links.ts';
import { compareMessages } from '../../messages/compare.ts';
import { engine } from '../engine/engine.ts';
import { Text } from '../profile/common/Text.tsx';
import { profileHref } from '../profile/links.ts';
import { profileQuery } from '../profile/queries.ts';
import { useLanguage } from '../settings/language.ts';
import { ComboBox } from '../ui/ComboBox.tsx';
import { Failure } from '../ui/Failure.tsx';
import styles from './compare.module.css';

const OPTION_LIMIT = 40;

interface ProfilePickerProps {
  readonly label: string;
  readonly address: Address | undefined;
  readonly onChange: (address: Address) => void;
}

const keyOf = ({ packageId, canonical }: Link): string => `${packageId} ${canonical}`;

export function ProfilePicker({ label, address, onChange }: ProfilePickerProps): ReactNode {
  const language = useLanguage();
  const [typed, setTyped] = useState<string>();
  const {
    data: links = [],
    error,
    refetch,
  } = useQuery({
    queryKey: ['comparable-profiles'],
    queryFn: () => engine.comparableProfiles(),
  });
  const { data: answer } = useQuery({ ...profileQuery(address ?? { id: '' }), enabled: address !== undefined });
  const header = answer && 'header' in answer ? answer.header : undefined;

  const words = folded(typed ?? '').split(/\s+/);
  const matches = links.filter(({ id, name, title, packageId }) => {
    const text = folded([id, name, packageId, ...Object.values(title)].join(' '));
    return words.every((word) => text.includes(word));
  });
  const isExact = ({ id, name }: Link): boolean => [id, name].some((text) => words.includes(folded(text)));
  const options = matches
    .toSorted((left, right) => Number(isExact(right)) - Number(isExact(left)))
    .slice(0, OPTION_LIMIT)
    .map((link) => ({
      id: keyOf(link),
      label: inLanguage(link.title, language).text,
      description: `${link.id} · ${link.packageId}`,
    }));
  return (
    <div className={styles.picker}>
      <ComboBox
        label={label}
        placeholder={compareMessages[language].placeholder}
        items={options}
        value={null}
        inputValue={typed ?? (header ? header.id || header.name : (address?.id ?? ''))}
        onInputChange={setTyped}
        onBlur={() => setTyped(undefined)}
        onChange={(key) => {
          const chosen = links.find((link) => keyOf(link) === key);
          if (!chosen) return;
          setTyped(undefined);
          onChange(chosen);
        }}
      />
      <Failure error={error} onRetry={refetch} />
      <div className={styles.chosen}>
        {header && (
          <>
            <a href={profileHref(header.address)}>
              <Text of={header.title} />
            </a>{' '}
            <code>{header.package.id}</code>
          </>
        )}
      </div>
    </div>
  );
}
