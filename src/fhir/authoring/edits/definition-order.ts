import type { Shape } from '../../elements/shape.ts';
import type { JsonSyntax } from '../../formats/json-parser.ts';
import { fieldsInWritingOrder } from '../field-rules.ts';
import type { PropertyOrder } from './edit-json.ts';
import { childOf } from './json-document.ts';

function childShape(shape: Shape | undefined, name: string, value: JsonSyntax | undefined): Shape | undefined {
  const property = shape?.properties.get(name.replace(/^_/, ''));
  const resourceType = property?.type === 'Resource' ? childOf(value, 'resourceType') : undefined;
  return property?.field.shape(resourceType?.kind === 'string' ? resourceType.text : property.type);
}

/** The order of the definitions, for an instance whose root has that shape. Using it may throw `Pending`. */
export const definitionOrder =
  (rootShape: Shape | undefined): PropertyOrder =>
  (pointer, root) => {
    let shape = rootShape;
    let node: JsonSyntax | undefined = root;
    for (const [position, step] of pointer.entries()) {
      node = childOf(node, step);
      const next = pointer[position + 1];
      if (typeof step === 'string')
        shape = childShape(shape, step, typeof next === 'number' ? childOf(node, next) : node);
    }
    const fields = shape ? fieldsInWritingOrder(shape) : [];
    return fields.flatMap((field) => field.baseTypes.map((type) => field.propertyName(type)));
  };
