/** How JSON writes a primitive type. */
export function jsonKindOf(type: string): 'boolean' | 'number' | 'string' {
  if (type === 'boolean') return 'boolean';
  return type === 'decimal' || type === 'integer' || type === 'positiveInt' || type === 'unsignedInt'
    ? 'number'
    : 'string';
}

export const isPrimitiveType = (code: string): boolean => code.charCodeAt(0) >= 0x61 && !code.includes(':');
