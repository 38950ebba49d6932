import type { ReactNode } from 'react';
import type { ComposeRule } from '../../fhir/views/terminology.ts';
import { terminologyPageMessages } from '../../messages/terminology-page.ts';
import { DefinitionLink } from '../profile/common/DefinitionLink.tsx';
import { joined } from '../profile/common/values.tsx';
import { useMessages } from '../settings/language.ts';

export function ComposeSentence({ rule }: { readonly rule: ComposeRule }): ReactNode {
  const messages = useMessages(terminologyPageMessages);
  const { system, listed, filters, valueSets } = rule;
  const url = system && <code>{system.url}</code>;
  const [source, ...others] = [
    ...(system ? [system.link && !system.link.missing ? <DefinitionLink to={system.link} /> : url] : []),
    ...valueSets.map((link) => <DefinitionLink to={link} />),
  ];
  const extent = filters.length + others.length > 0 ? messages.someCodes : messages.allCodes;
  return (
    <>
      {rule.isExclusion ? messages.excludes : messages.includes} {listed > 0 ? messages.listedCodes(listed) : extent}{' '}
      {source}
      {system?.version && ` (${system.version})`}
      {filters.length > 0 && ` ${messages.where} `}
      {joined(
        filters.map((filter) => <code>{filter}</code>),
        ', ',
      )}
      {others.length > 0 && ` ${messages.alsoIn} `}
      {joined(others, ', ')}
    </>
  );
}
