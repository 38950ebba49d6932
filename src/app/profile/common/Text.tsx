import type { ReactNode } from 'react';
import { inLanguage, type Prose } from '../../../fhir/elements/prose.ts';
import { useLanguage } from '../../settings/language.ts';

/** A definition's text in the reader's language, or else in its own, which `lang` then names. */
export function Text({ of, className }: { readonly of: Prose | undefined; readonly className?: string }): ReactNode {
  const wanted = useLanguage();
  if (!of) return null;
  const { text, language } = inLanguage(of, wanted);
  return (
    <span lang={language === wanted ? undefined : language} className={className}>
      {text}
    </span>
  );
}
