import { useState, type ReactNode } from 'react';
import { settingsMessages } from '../../messages/settings.ts';
import { TextField } from '../ui/TextField.tsx';
import { toast } from '../ui/toast.ts';
import { useMessages } from './language.ts';
import { isServerAddress } from './settings-format.ts';
import { updateSettings, useSettings } from './settings.ts';

interface AddressFieldProps {
  readonly setting: 'registryUrl' | 'terminologyUrl';
  readonly label: string;
  readonly description: string;
  readonly placeholder: string;
}

/** Saves on Enter or on leaving the field, so that a half-typed address is never contacted. */
export function AddressField({ setting, ...texts }: AddressFieldProps): ReactNode {
  const messages = useMessages(settingsMessages);
  const saved = useSettings()[setting];
  const [typed, setTyped] = useState<string>();
  const [isRefused, setRefused] = useState(false);
  const save = (): void => {
    const address = typed?.trim().replace(/\/+$/, '');
    if (address === undefined) return;
    if (address !== '' && !isServerAddress(address)) return setRefused(true);
    updateSettings({ [setting]: address });
    setTyped(undefined);
    toast(messages.saved, { tone: 'success' });
  };
  return (
    <TextField
      {...texts}
      type="url"
      isMonospace
      value={typed ?? saved}
      error={isRefused ? messages.invalidAddress : undefined}
      onChange={(text) => {
        setTyped(text);
        setRefused(false);
      }}
      onBlur={save}
      onKeyDown={(event) => (event.key === 'Enter' ? save() : event.continuePropagation())}
    />
  );
}
