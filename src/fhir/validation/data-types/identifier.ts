import { message } from '../../issue.ts';
import { isAbsoluteUri } from '../../packages/canonical.ts';
import { excerpt, forType } from '../rule.ts';

const IS_A_URI = 'urn:ietf:rfc:3986';
const IS_A_UUID = 'https://tools.ietf.org/html/rfc4122';
const UUID = /^(urn:uuid:|[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$)/;

export const identifierRule = forType('Identifier', (identifier, context) => {
  const system = identifier.child('system');
  if (!system?.value || system.isFaulty) return;
  if (!isAbsoluteUri(system.value)) {
    const remedy = /^[0-2](\.\d+)+$/.test(system.value)
      ? ({ kind: 'set', value: `urn:oid:${system.value}` } as const)
      : undefined;
    context.report('error', system, message('identifier-system-relative', { found: excerpt(system.value) }), {
      remedy,
    });
  } else if (!/^(https?|urn|ldap):/.test(system.value)) {
    context.report('error', system, message('identifier-system-scheme', { found: excerpt(system.value) }));
  }
  const value = identifier.child('value');
  if (!value?.value) return;
  if (system.value === IS_A_UUID && !UUID.test(value.value)) {
    context.report('error', value, message('uuid-invalid', { found: excerpt(value.value) }));
  } else if (system.value === IS_A_URI && !isAbsoluteUri(value.value)) {
    context.report(
      'error',
      value,
      message('identifier-value-not-uri', { found: excerpt(value.value), system: IS_A_URI }),
    );
  }
});
