import type { ElementDefinition } from 'fhir/r4';

export interface Step {
  readonly name: string;
  readonly sliceName: string | undefined;
}

export function stepsOfId(id: string): Step[] {
  return id.split('.').map((step) => {
    const colon = step.indexOf(':');
    return colon < 0
      ? { name: step, sliceName: undefined }
      : { name: step.slice(0, colon), sliceName: step.slice(colon + 1) };
  });
}

export const idOfSteps = (steps: readonly Step[]): string =>
  steps.map(({ name, sliceName }) => (sliceName === undefined ? name : `${name}:${sliceName}`)).join('.');

/** `a/b` is a re-slice of `a`. */
export function parentSliceName(sliceName: string): string | undefined {
  const slash = sliceName.lastIndexOf('/');
  return slash < 0 ? undefined : sliceName.slice(0, slash);
}

/**
 * Where each element sits. Ids are optional and sometimes wrong, so the rule is the order: an element belongs to the
 * slices opened before it. An id only settles the matter where ids are sound, and it names another slice.
 */
export function stepsOfElements(elements: readonly ElementDefinition[]): Step[][] {
  const ids = elements.map(({ id }) => id);
  const idsAreSound =
    new Set(ids).size === ids.length &&
    elements.every(({ id, path, sliceName }) => {
      const steps = stepsOfId(id ?? '');
      const namesSlice = !sliceName || steps.length === 1 || steps.at(-1)?.sliceName === sliceName;
      return id !== undefined && steps.length === path.split('.').length && namesSlice;
    });
  let previous: Step[] = [];
  return elements.map(({ id = '', path, sliceName }) => {
    const names = path.split('.');
    const written = idsAreSound ? stepsOfId(id) : undefined;
    let followsPrevious = true;
    previous = names.map((name, depth): Step => {
      followsPrevious &&= previous[depth]?.name === name;
      if (depth === 0) return { name, sliceName: undefined };
      if (depth === names.length - 1 && sliceName) return { name, sliceName };
      const open = followsPrevious && depth < names.length - 1 ? previous[depth]?.sliceName : undefined;
      const named = written?.[depth]?.sliceName;
      return { name, sliceName: named === undefined || named.toLowerCase() === open?.toLowerCase() ? open : named };
    });
    return previous;
  });
}
