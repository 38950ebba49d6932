import { skipToken, useQuery } from '@tanstack/react-query';
import { Link } from '@tanstack/react-router';
import { useState, type ReactNode } from 'react';
import { packageMessages } from '../../messages/packages.ts';
import catalogue from '../catalogue/catalogue.module.css';
import { engine } from '../engine/engine.ts';
import { useMessages } from '../settings/language.ts';
import { useSettings } from '../settings/settings.ts';
import { Badge } from '../ui/Badge.tsx';
import { Button } from '../ui/Button.tsx';
import { Card } from '../ui/Card.tsx';
import { classNames } from '../ui/class-names.ts';
import { Notice } from '../ui/Notice.tsx';
import { SearchField } from '../ui/SearchField.tsx';
import { Spinner } from '../ui/Spinner.tsx';
import { addFromRegistry } from './import-jobs.ts';
import styles from './packages.module.css';
import { ASKED_BY_USER, useRegistryHosts } from './registry.ts';
import { VersionDialog } from './VersionDialog.tsx';

export function RegistrySearch(): ReactNode {
  const messages = useMessages(packageMessages);
  const { registryUrl } = useSettings();
  const hosts = useRegistryHosts();
  const [typed, setTyped] = useState('');
  const [asked, setAsked] = useState('');
  const [chosen, setChosen] = useState<string>();
  const {
    data: hits,
    error,
    isFetching,
    refetch,
  } = useQuery({
    ...ASKED_BY_USER,
    queryKey: ['registry-search', registryUrl, asked],
    queryFn: asked ? ({ signal }) => engine.searchRegistry(registryUrl, asked, signal) : skipToken,
  });
  const text = typed.trim();
  const namesVersion = /\S[#@]\S/.test(text);
  const submit = (): void => {
    if (namesVersion) void addFromRegistry(text);
    else if (text && text === asked) void refetch();
    else setAsked(text);
  };
  const description = (
    <>
      {messages.registryHelp(hosts)} <Link to="/settings">{messages.changeRegistry}</Link>
    </>
  );
  return (
    <Card title={messages.registry} description={description}>
      <div className={styles.form}>
        <SearchField
          label={messages.registryLabel}
          placeholder={messages.registryPlaceholder}
          value={typed}
          onChange={setTyped}
          onSubmit={submit}
          onClear={() => setAsked('')}
        />
        <Button variant="primary" onPress={submit}>
          {namesVersion ? messages.addChosen : messages.search}
        </Button>
      </div>
      {isFetching && <Spinner />}
      {error && !isFetching && <Notice tone="danger">{error.message}</Notice>}
      {hits?.length === 0 && <Notice>{messages.noResult(asked)}</Notice>}
      {hits && hits.length > 0 && (
        <ul className={classNames(catalogue.frame, styles.results)}>
          {hits
            .toSorted((left, right) => Number(right.isR4) - Number(left.isR4))
            .map(({ name, description, fhirVersion, isR4 }) => (
              <li key={name}>
                <button type="button" aria-haspopup="dialog" className={styles.result} onClick={() => setChosen(name)}>
                  <span className={styles.title}>
                    {name} {!isR4 && <Badge tone="warning">FHIR {fhirVersion}</Badge>}
                  </span>{' '}
                  <span className={styles.description}>{description}</span>
                </button>
              </li>
            ))}
        </ul>
      )}
      {chosen && <VersionDialog name={chosen} onClose={() => setChosen(undefined)} />}
    </Card>
  );
}
