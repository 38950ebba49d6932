import { PackageSearch, Split } from 'lucide-react';
import type { ReactNode } from 'react';
import { lastSegment } from '../../../fhir/packages/canonical.ts';
import type { Absent } from '../../../fhir/views/header.ts';
import { definitionMessages } from '../../../messages/definition.ts';
import { AddPackageButton } from '../../packages/AddPackageButton.tsx';
import { useMessages } from '../../settings/language.ts';
import { ButtonLink } from '../../ui/ButtonLink.tsx';
import { EmptyState } from '../../ui/EmptyState.tsx';
import { usePageTitle } from '../../ui/use-page-title.ts';
import { profileHref } from '../links.ts';
import { DefinitionLink } from './DefinitionLink.tsx';

export function AbsentDefinition({ id, absent, homonyms }: Absent & { readonly id: string }): ReactNode {
  const messages = useMessages(definitionMessages);
  const name = lastSegment(id) || id;
  usePageTitle(name);
  if (homonyms.length > 0) {
    return (
      <EmptyState isPage icon={Split} title={messages.ambiguous(name)}>
        {homonyms.map((link) => (
          <p key={link.canonical}>
            <DefinitionLink to={link}>{link.canonical}</DefinitionLink>
          </p>
        ))}
      </EmptyState>
    );
  }
  const action = absent.package ? (
    <AddPackageButton reference={absent.package} />
  ) : (
    <ButtonLink to="/packages">{messages.managePackages}</ButtonLink>
  );
  return (
    <EmptyState isPage icon={PackageSearch} title={messages.absent(name)} action={action}>
      <p>{name !== id && <code>{id}</code>}</p>
      <p>
        {absent.package ? messages.suppliedBy(absent.package) : messages.noSupplier}{' '}
        {absent.type && !/^(ValueSet|CodeSystem)$/.test(absent.type) && (
          <a href={profileHref({ id: absent.type })}>{messages.baseType}</a>
        )}
      </p>
    </EmptyState>
  );
}
