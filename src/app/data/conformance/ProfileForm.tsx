import { useQueries, useQuery } from '@tanstack/react-query';
import { Play } from 'lucide-react';
import type { ReactNode } from 'react';
import { packageIndexQuery, packagesQuery } from '../../catalogue/queries.ts';
import { Button } from '../../ui/Button.tsx';
import { Select } from '../../ui/Select.tsx';
import { runTask, update, useSession, useTask } from '../session.ts';
import side from '../side.module.css';
import { useWords } from '../words.ts';
import { check, resourceCounts } from './actions.ts';

const NONE = 'none';

interface KnownProfile {
  readonly id: string;
  readonly url: string;
  readonly packageId: string;
  readonly name: string;
  readonly type?: string;
}

/** The resource profiles of the guides, then those of the FHIR specification. */
function useProfiles(): KnownProfile[] {
  const { data: all = [] } = useQuery(packagesQuery);
  const packages = [
    ...all.filter(({ origin }) => origin !== 'standard'),
    ...all.filter(({ name }) => name === 'hl7.fhir.r4.core'),
  ];
  const indexes = useQueries({ queries: packages.map(({ id }) => packageIndexQuery(id)) });
  return packages.flatMap(({ id: packageId }, position) =>
    (indexes[position]?.data?.artefacts ?? [])
      .filter(({ kind }) => kind === 'resource-profile')
      .map(({ url, name, type }) => ({ id: `${packageId} ${url}`, url, packageId, name, type })),
  );
}

export function ProfileForm(): ReactNode {
  const words = useWords();
  const { files, profiles, report } = useSession();
  const isChecking = useTask()?.kind === 'check';
  const known = useProfiles();
  const { types } = resourceCounts(files);
  if (types.length === 0) return null;
  return (
    <div className={side.form}>
      <div className={side.section}>
        <div className={side.heading}>
          <h2>{words.profiles}</h2>
          <a href="#/packages">{words.addPackages}</a>
        </div>
        <p className={side.help}>{words.profilesHelp}</p>
        {types.map(([type, count]) => {
          const offered = known.filter((profile) => profile.type === type);
          const choice = profiles[type];
          const chosen = offered.find(
            ({ url, packageId }) => url === choice?.url && packageId === (choice.packageId ?? packageId),
          );
          return (
            <Select
              key={type}
              label={
                <>
                  {type} <span className={side.help}>{words.number(count)}</span>
                </>
              }
              isDisabled={offered.length === 0}
              options={[
                { id: NONE, label: offered.length > 0 ? words.declaredOnly : words.noProfileLoaded },
                ...offered.map(({ id, name, packageId }) => ({ id, label: name, description: packageId })),
              ]}
              value={chosen?.id ?? NONE}
              onChange={(id) =>
                update({ profiles: { ...profiles, [type]: offered.find((profile) => profile.id === id) } })
              }
            />
          );
        })}
      </div>
      <div className={side.footer}>
        <Button variant="primary" icon={Play} isPending={isChecking} onPress={() => runTask(check)}>
          {report ? words.checkAgain : words.check}
        </Button>
      </div>
    </div>
  );
}
