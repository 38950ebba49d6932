import { useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { packageMessages } from '../../messages/packages.ts';
import { packagesQuery } from '../catalogue/queries.ts';
import { engine } from '../engine/engine.ts';
import { useMessages } from '../settings/language.ts';
import { useSettings } from '../settings/settings.ts';
import { Button } from '../ui/Button.tsx';
import { Checkbox } from '../ui/Checkbox.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Failure } from '../ui/Failure.tsx';
import { Select } from '../ui/Select.tsx';
import { PageSpinner } from '../ui/Spinner.tsx';
import { addFromRegistry } from './import-jobs.ts';
import { ASKED_BY_USER } from './registry.ts';

export function VersionDialog({ name, onClose }: { readonly name: string; readonly onClose: () => void }): ReactNode {
  const messages = useMessages(packageMessages);
  const { registryUrl } = useSettings();
  const { data: loaded = [] } = useQuery(packagesQuery);
  const { data, error, refetch } = useQuery({
    ...ASKED_BY_USER,
    queryKey: ['registry-versions', registryUrl, name],
    queryFn: ({ signal }) => engine.registryVersions(registryUrl, name, signal),
  });
  const [picked, setPicked] = useState<string>();
  const [withDependencies, setWithDependencies] = useState(true);
  const version = picked ?? data?.latest;
  const labelOf = (candidate: string): string => {
    const isAdded = loaded.some(({ id, origin }) => id === `${name}#${candidate}` && origin !== 'restated');
    return [candidate, candidate === data?.latest && messages.latest, isAdded && messages.alreadyAdded]
      .filter(Boolean)
      .join(' · ');
  };
  const add = (): void => {
    void addFromRegistry(`${name}#${version}`, { withDependencies });
    onClose();
  };
  const actions = (
    <>
      <Button onPress={onClose}>{messages.cancel}</Button>
      <Button variant="primary" isDisabled={!version} onPress={add}>
        {messages.addChosen}
      </Button>
    </>
  );
  return (
    <Dialog title={name} onClose={onClose} actions={actions}>
      {error ? <Failure error={error} onRetry={refetch} /> : !data && <PageSpinner />}
      {data && (
        <>
          <Select
            label={messages.version}
            options={data.versions.map((id) => ({ id, label: labelOf(id) }))}
            value={version}
            onChange={setPicked}
          />
          <Checkbox isSelected={withDependencies} onChange={setWithDependencies}>
            {messages.withDependencies}
          </Checkbox>
        </>
      )}
    </Dialog>
  );
}
