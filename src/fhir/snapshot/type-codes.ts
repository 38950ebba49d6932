import type { ElementDefinitionType, StructureDefinition } from 'fhir/r4';
import { capitalised } from '../json.ts';
import { typeUrl } from '../packages/canonical.ts';
import { extensionOf } from '../packages/extensions.ts';

const SYSTEM_TYPE = 'http://hl7.org/fhirpath/System.';

export const isSystemType = ({ code }: ElementDefinitionType): boolean => code?.startsWith(SYSTEM_TYPE) ?? false;

/** The FHIR type, also where R4 writes a FHIRPath system type, as it does for `id` and `url`. */
export function typeCodeOf(type: ElementDefinitionType): string {
  if (!isSystemType(type)) return type.code ?? 'string';
  const declared = extensionOf(type, 'structuredefinition-fhir-type');
  const name = type.code.slice(SYSTEM_TYPE.length);
  return declared?.valueUrl ?? declared?.valueUri ?? name.charAt(0).toLowerCase() + name.slice(1);
}

/** `value[x]` as a `Quantity` is written `valueQuantity`. */
export const choiceName = (name: string, typeCode: string): string =>
  name.slice(0, -'[x]'.length) + capitalised(typeCode.slice(typeCode.lastIndexOf('/') + 1));

/** Whether it narrows its base rather than defines a type. Only core defines resources, whatever `derivation` says. */
export function isConstraint({ derivation, kind, type, url, baseDefinition }: StructureDefinition): boolean {
  if (derivation === 'constraint') return true;
  return (
    kind !== 'logical' &&
    baseDefinition !== undefined &&
    url !== typeUrl(type) &&
    (!derivation || baseDefinition.startsWith(typeUrl(type)))
  );
}
