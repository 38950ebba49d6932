import { createContext, use, type ReactNode } from 'react';
import type { Link } from '../../../fhir/views/links.ts';
import { tableMessages } from '../../../messages/element-table.ts';
import { useMessages } from '../../settings/language.ts';
import { linkHref } from '../links.ts';
import { Text } from './Text.tsx';
import styles from './values.module.css';

/** In a grid, only the links of the current row are tab stops. */
export const LinkTabIndex = createContext<-1 | undefined>(undefined);

interface DefinitionLinkProps {
  readonly to: Link;
  readonly element?: string;
  /** The target's title by default. */
  readonly children?: ReactNode;
}

export function DefinitionLink({ to, element, children }: DefinitionLinkProps): ReactNode {
  const { notLoaded, labelled } = useMessages(tableMessages);
  return (
    <a
      href={linkHref(to, element)}
      title={to.missing ? labelled(notLoaded) + to.canonical : to.canonical}
      tabIndex={use(LinkTabIndex)}
      className={to.missing && styles.missing}
    >
      {children ?? <Text of={to.title} />}
    </a>
  );
}
