import { createLink } from '@tanstack/react-router';
import type { ComponentProps, ReactNode } from 'react';
import { withButtonLook, type ButtonLook } from './Button.tsx';

function ButtonAnchor(props: ButtonLook & ComponentProps<'a'>): ReactNode {
  return <a {...withButtonLook(props)} />;
}

/** A router link that looks like a button. */
export const ButtonLink = createLink(ButtonAnchor);
