import { isPrimitiveType } from '../../formats/primitive-types.ts';
import { message, type Message, type Severity } from '../../issue.ts';
import type { Json } from '../../json.ts';
import { isAbsoluteUri } from '../../packages/canonical.ts';
import { excerpt, type Rule } from '../rule.ts';
import { dateFault } from './dates.ts';

export interface ValueFault {
  readonly what: Message;
  /** An error, unless said otherwise. */
  readonly severity?: Severity;
  /** The value that was surely meant. */
  readonly meant?: Json;
}
type Lexical = (value: string, type: string) => ValueFault | undefined;

const MAX_STRING_LENGTH = 1024 * 1024;
const MAX_INTEGER = 2 ** 31 - 1;
const UUID = /^urn:uuid:[0-9a-f]{8}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{12}$/;
const OID = /^urn:oid:[0-2](\.(0|[1-9]\d*))+$/;
const BLANK = /[ \t\r\n]/;
// eslint-disable-next-line no-control-regex -- these are the characters that XML cannot carry
const CONTROL = /[\x00-\x08\x0b\x0c\x0e-\x1f\u202a-\u202e\u2066-\u2069]/;

type FaultCode =
  | 'id-invalid'
  | 'code-whitespace'
  | 'uri-whitespace'
  | 'uri-prefix'
  | 'uuid-invalid'
  | 'oid-invalid'
  | 'oid-too-short'
  | 'canonical-relative'
  | 'decimal-invalid'
  | 'boolean-invalid'
  | 'time-invalid'
  | 'base64-invalid';

const fault = (code: FaultCode, value: string, meant?: Json): ValueFault => ({
  what: message(code, { found: excerpt(value) }),
  meant,
});

const text: Lexical = (value, type) => {
  if (value.length > MAX_STRING_LENGTH)
    return { what: message('value-too-long', { found: value.length, max: MAX_STRING_LENGTH }) };
  if (CONTROL.test(value)) return { what: message('string-control-character', {}), severity: 'warning' };
  if (type !== 'string' || (value.charCodeAt(0) > 0x20 && value.charCodeAt(value.length - 1) > 0x20)) return undefined;
  return { what: message('string-padded', {}), severity: 'warning', meant: value.trim() || undefined };
};

const uuid: Lexical = (value) => {
  if (UUID.test(value)) return undefined;
  const meant = `urn:uuid:${value.toLowerCase().replace('urn:uuid:', '')}`;
  return fault('uuid-invalid', value, UUID.test(meant) ? meant : undefined);
};

const oid: Lexical = (value) => {
  if (!OID.test(value))
    return fault('oid-invalid', value, OID.test(`urn:oid:${value}`) ? `urn:oid:${value}` : undefined);
  // As in the reference validator. Under 1.3, three arcs do name something: 1.3.160 is GS1's GTIN.
  return value.lastIndexOf('.') < 'urn:oid:1.23'.length && !value.startsWith('urn:oid:1.3.')
    ? fault('oid-too-short', value)
    : undefined;
};

const uri: Lexical = (value, type) => {
  if (BLANK.test(value)) return fault('uri-whitespace', value, BLANK.test(value.trim()) ? undefined : value.trim());
  if (value.startsWith('oid:') || value.startsWith('uuid:')) return fault('uri-prefix', value, `urn:${value}`);
  if (!value.startsWith('urn:')) return undefined;
  const name = value.replace(type === 'canonical' ? /[|#].*/ : /#.*/, '');
  if (name.startsWith('urn:uuid:')) return uuid(name, type);
  return name.startsWith('urn:oid:') ? oid(name, type) : undefined;
};

const integer =
  (min: number): Lexical =>
  (value, type) => {
    const number = Number(value);
    const isInRange = Number.isInteger(number) && number >= min && number <= MAX_INTEGER;
    if (isInRange && /^-?(0|[1-9]\d*)$/.test(value)) return undefined;
    return {
      what: message('integer-invalid', { found: excerpt(value), type, min, max: MAX_INTEGER }),
      meant: isInRange ? number : undefined,
    };
  };

export function isBase64(value: string): boolean {
  const isCompact = (text: string): boolean => text.length % 4 === 0 && /^[A-Za-z0-9+/]*={0,2}$/.test(text);
  return isCompact(value) || isCompact(value.replace(/[ \t\r\n]+/g, ''));
}

const LEXICAL: Readonly<Record<string, Lexical>> = {
  string: text,
  markdown: text,
  id: (value) => (/^[A-Za-z0-9.-]{1,64}$/.test(value) ? undefined : fault('id-invalid', value)),
  code: (value) =>
    /^ | $| {2}|[^\S ]/.test(value)
      ? fault('code-whitespace', value, value.trim().replace(/\s+/g, ' ') || undefined)
      : undefined,
  uri,
  url: uri,
  canonical: (value, type) =>
    uri(value, type) ??
    (value.startsWith('#') || isAbsoluteUri(value) ? undefined : fault('canonical-relative', value)),
  uuid,
  oid,
  boolean: (value) => (value === 'true' || value === 'false' ? undefined : fault('boolean-invalid', value)),
  integer: integer(-MAX_INTEGER - 1),
  unsignedInt: integer(0),
  positiveInt: integer(1),
  decimal: (value) =>
    /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/.test(value) ? undefined : fault('decimal-invalid', value),
  date: dateFault,
  dateTime: dateFault,
  instant: dateFault,
  time: (value) =>
    /^([01]\d|2[0-3]):[0-5]\d:([0-5]\d|60)(\.\d+)?$/.test(value)
      ? undefined
      : fault(
          'time-invalid',
          value,
          /^([01]\d|2[0-3])[:h][0-5]\d$/.test(value) ? `${value.replace('h', ':')}:00` : undefined,
        ),
  base64Binary: (value) => (isBase64(value) ? undefined : fault('base64-invalid', value)),
};

export const primitiveRule: Rule = ({ type }) => {
  if (!isPrimitiveType(type)) return undefined;
  const lexical = LEXICAL[type];
  return (node, context) => {
    const { value } = node;
    if (value === undefined) return;
    const found: ValueFault | undefined =
      value === '' ? { what: message('value-empty', { name: node.name }) } : lexical?.(value, type);
    if (!found) return;
    const { what, severity = 'error', meant } = found;
    const remedy = meant === undefined ? undefined : ({ kind: 'set', value: meant } as const);
    context.report(severity, node, what, { remedy: value === '' ? { kind: 'remove' } : remedy });
    node.isFaulty = severity === 'error';
  };
};
