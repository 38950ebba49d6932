import { type ReactNode, useState } from 'react';
import type { FieldProps } from '../../ui/Field.tsx';
import { TextField } from '../../ui/TextField.tsx';

interface ListFieldProps extends FieldProps {
  readonly 'aria-label'?: string;
  readonly initial: readonly string[];
  readonly onChange: (items: string[]) => void;
}

/** Several values in one field. A comma between digits is left alone: it is the French decimal mark. */
export function ListField({ initial, onChange, ...field }: ListFieldProps): ReactNode {
  const [text, setText] = useState(initial.join('; '));
  const change = (typed: string): void => {
    setText(typed);
    onChange(typed.split(/;|,(?!\d)/).flatMap((item) => item.trim() || []));
  };
  return <TextField {...field} value={text} onChange={change} />;
}
