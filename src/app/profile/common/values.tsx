import { Fragment, type ReactNode } from 'react';
import type { Json } from '../../../fhir/json.ts';
import { leavesOf } from '../../../fhir/views/json-leaves.ts';
import type { Link } from '../../../fhir/views/links.ts';
import type { BindingView, SlicingView, TypeLink, TypeView } from '../../../fhir/views/rules.ts';
import { tableMessages } from '../../../messages/element-table.ts';
import { AddPackageButton } from '../../packages/AddPackageButton.tsx';
import { useMessages } from '../../settings/language.ts';
import { DefinitionLink } from './DefinitionLink.tsx';
import styles from './values.module.css';

export const joined = (items: readonly ReactNode[], separator: string): ReactNode =>
  items.map((item, at) => (
    <Fragment key={at}>
      {at > 0 && separator}
      {item}
    </Fragment>
  ));

/** A profile that is not loaded shows as its base type. */
function TypeName({ link }: { readonly link: TypeLink }): ReactNode {
  const { flagNames } = useMessages(tableMessages);
  return (
    <>
      <DefinitionLink to={link}>{link.missing?.type ?? link.name}</DefinitionLink>
      {link.isMustSupport && (
        <abbr title={flagNames.mustSupport} className={styles.mustSupport}>
          S
        </abbr>
      )}
    </>
  );
}

const typeNames = (links: readonly TypeLink[]): ReactNode =>
  joined(
    links.map((link) => <TypeName link={link} />),
    ' | ',
  );

export function Types({ types }: { readonly types: readonly TypeView[] }): ReactNode {
  const views = types.map(({ code, profiles, targets, modes }) => (
    <>
      {typeNames(profiles.length > 0 ? profiles : [code])}
      {targets.length > 0 && (
        <>
          (<wbr />
          {typeNames(targets)})
        </>
      )}
      {modes.length > 0 && ` {${modes.join(', ')}}`}
    </>
  ));
  return joined(views, ' | ');
}

export const linksOfTypes = (types: readonly TypeView[]): Link[] =>
  types.flatMap(({ code, profiles, targets }) => [code, ...profiles, ...targets]);

/** Names those of these links that lead to nothing loaded, each with the package that would supply it. */
export function MissingLinks({ links }: { readonly links: readonly (Link | undefined)[] }): ReactNode {
  const { notLoaded, labelled } = useMessages(tableMessages);
  const missing = links.flatMap((link) => (link?.missing ? [link] : []));
  return [...new Set(missing.map((link) => link.missing?.package))].map((reference) => (
    <div key={reference ?? ''} className={styles.supplier}>
      {labelled(notLoaded)}
      {missing
        .filter((link) => link.missing?.package === reference)
        .map(({ name }) => name)
        .join(', ')}{' '}
      {reference && <AddPackageButton reference={reference} />}
    </div>
  ));
}

export function Binding({ binding: { valueSet, strength } }: { readonly binding: BindingView }): ReactNode {
  const { strengths } = useMessages(tableMessages);
  return (
    <>
      {valueSet && <DefinitionLink to={valueSet} />} ({strengths[strength] ?? strength})
    </>
  );
}

export function Slicing({ slicing }: { readonly slicing: SlicingView }): ReactNode {
  const messages = useMessages(tableMessages);
  const discriminators = slicing.discriminators.map(({ type, path }) => <code>{`${type}:${path}`}</code>);
  return (
    <>
      {messages.slicingRules[slicing.rules]}, {slicing.isOrdered ? messages.ordered : messages.unordered}
      {discriminators.length > 0 && `, ${messages.by} `}
      {joined(discriminators, ', ')}
    </>
  );
}

export function JsonValue({ json }: { readonly json: Json }): ReactNode {
  return leavesOf(json).map(([path, text]) => (
    <code key={path} className={path && styles.leaf}>
      {path && `${path} = `}
      <span className={styles.literal}>{text}</span>
    </code>
  ));
}
