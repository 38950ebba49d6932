import { Fragment, type ReactNode } from 'react';

/** An element's id, which wraps at its dots and slices. */
export function ElementId({ id }: { readonly id: string }): ReactNode {
  return id.split(/(?=[.:])/).map((step, at) => (
    <Fragment key={at}>
      <wbr />
      {step}
    </Fragment>
  ));
}
