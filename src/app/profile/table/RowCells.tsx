import { memo, use, type ReactNode } from 'react';
import type { Address } from '../../../fhir/views/links.ts';
import type { ElementRow, ExtensionContent, Flag } from '../../../fhir/views/rows.ts';
import { tableMessages } from '../../../messages/element-table.ts';
import { useMessages } from '../../settings/language.ts';
import { classNames } from '../../ui/class-names.ts';
import { DefinitionLink, LinkTabIndex } from '../common/DefinitionLink.tsx';
import { ElementId } from '../common/ElementId.tsx';
import { Text } from '../common/Text.tsx';
import { Binding, JsonValue, linksOfTypes, MissingLinks, Slicing, Types } from '../common/values.tsx';
import { profileHref } from '../links.ts';
import styles from './ElementTable.module.css';

const FLAG_SIGNS: Record<Flag, string> = {
  modifier: '?!',
  mustSupport: 'S',
  obligation: 'O',
  summary: 'Σ',
  invariant: 'C',
};
/** An open choice has fifty types: its row unfolds to all of them. */
const TYPE_LIMIT = 8;

interface RowCellsProps {
  readonly address: Address;
  readonly row: ElementRow;
  readonly content: ExtensionContent | undefined;
  readonly isDifferential: boolean;
}

function RowType({ address, row, content }: RowCellsProps): ReactNode {
  const messages = useMessages(tableMessages);
  if (row.reuses) {
    return (
      <a href={profileHref(address, row.reuses)} tabIndex={use(LinkTabIndex)}>
        {messages.see} <ElementId id={row.reuses} />
      </a>
    );
  }
  if (content?.types.length === 0) return messages.complex;
  if (!content && row.extension) return 'Extension';
  const { types } = content ?? row;
  const shown = types.length > TYPE_LIMIT + 1 ? types.slice(0, TYPE_LIMIT) : types;
  return (
    <>
      <Types types={shown} /> {shown !== types && messages.moreTypes(types.length - TYPE_LIMIT)}
    </>
  );
}

function RowDescription({ row, content, isDifferential }: RowCellsProps): ReactNode {
  const messages = useMessages(tableMessages);
  const line = (key: string, isStated: boolean, label: string, value: ReactNode): ReactNode =>
    (isStated || !isDifferential) && (
      <div key={key} className={classNames(styles.rule, !isStated && styles.inherited)}>
        <b>{messages.labelled(label)}</b>
        {value}
      </div>
    );
  const { stated, slicing, extension } = row;
  const bindings = content?.binding ? [content.binding, ...row.bindings] : row.bindings;
  const isBindingStated = stated.includes(content?.binding ? 'type' : 'binding');
  return (
    <>
      <Text of={row.short} className={stated.includes('short') ? undefined : styles.inherited} />
      {extension && line('extension', stated.includes('type'), 'Extension', <DefinitionLink to={extension} />)}
      {slicing && line('slicing', stated.includes('slicing'), messages.slicing, <Slicing slicing={slicing} />)}
      {bindings.map((binding, at) => line(`${at}`, isBindingStated, messages.binding, <Binding binding={binding} />))}
      {row.values.map(({ rule, value }) =>
        line(rule, stated.includes(rule), messages.valueRules[rule], <JsonValue json={value} />),
      )}
      {row.invariants.map(({ key, human }) => line(key, true, key, <Text of={human} />))}
      <MissingLinks links={[...linksOfTypes(row.types), ...bindings.map(({ valueSet }) => valueSet)]} />
    </>
  );
}

/** The cells after the name. What the differential does not state is greyed. */
export const RowCells = memo(function RowCells(props: RowCellsProps): ReactNode {
  const { flagNames } = useMessages(tableMessages);
  const { flags, min, max, stated, kind } = props.row;
  const look = (statement: 'min' | 'max' | 'type'): string | undefined =>
    stated.includes(statement) ? styles.stated : styles.inherited;
  return (
    <>
      <td role="gridcell" className={styles.flags}>
        {flags.map((flag) => (
          <abbr key={flag} title={flagNames[flag]} data-flag={flag}>
            {FLAG_SIGNS[flag]}
          </abbr>
        ))}
      </td>
      <td role="gridcell" className={styles.cardinality}>
        <span className={look('min')}>{min}</span>..<span className={look('max')}>{max === Infinity ? '*' : max}</span>
      </td>
      <td role="gridcell" className={classNames(styles.type, kind !== 'root' && look('type'))}>
        <RowType {...props} />
      </td>
      <td role="gridcell" className={styles.description}>
        <RowDescription {...props} />
      </td>
    </>
  );
});
