import { Minus, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { portablePattern } from '../../../warehouse/probes/patterns.ts';
import type { Group } from '../../../warehouse/probes/spec.ts';
import { Button } from '../../ui/Button.tsx';
import { IconButton } from '../../ui/IconButton.tsx';
import { TextField } from '../../ui/TextField.tsx';
import { failureOf } from '../session.ts';
import { useWords } from '../words.ts';
import styles from './probe.module.css';

interface PatternListProps {
  readonly groups: readonly Group[];
  readonly onChange: (groups: Group[]) => void;
}

export function PatternList({ groups, onChange }: PatternListProps): ReactNode {
  const words = useWords();
  const errorOf = (pattern: string): string | undefined => {
    try {
      portablePattern(pattern);
      return undefined;
    } catch (error) {
      return words.failure(failureOf(error));
    }
  };
  return (
    <>
      {groups.map((group, index) => (
        <div key={index} className={styles.pattern}>
          <TextField
            aria-label={words.label}
            placeholder={words.label}
            value={group.label}
            onChange={(label) => onChange(groups.with(index, { ...group, label }))}
          />
          <TextField
            isMonospace
            spellCheck="false"
            aria-label={words.pattern}
            placeholder="a|b"
            value={group.pattern}
            error={errorOf(group.pattern)}
            onChange={(pattern) => onChange(groups.with(index, { ...group, pattern }))}
          />
          <IconButton
            icon={Minus}
            label={words.remove(group.label)}
            isDisabled={groups.length === 1}
            onPress={() => onChange(groups.toSpliced(index, 1))}
          />
        </div>
      ))}
      <Button
        size="sm"
        variant="ghost"
        icon={Plus}
        className={styles.addGroup}
        onPress={() => onChange([...groups, { label: '', pattern: '' }])}
      >
        {words.addGroup}
      </Button>
    </>
  );
}
