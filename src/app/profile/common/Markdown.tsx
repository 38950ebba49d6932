import { useEffect, useMemo, type ReactNode } from 'react';
import { inLanguage, type Prose } from '../../../fhir/elements/prose.ts';
import { plainText } from '../../catalogue/guide-text.ts';
import { useLanguage } from '../../settings/language.ts';
import { createStore, useStore } from '../../store.ts';
import type { LinkBase, markdownHtml } from './markdown-html.ts';
import styles from './Markdown.module.css';

export const SPECIFICATION = 'https://hl7.org/fhir/R4/';

/** A first table does not wait for the renderer. Until it comes, or if it cannot, the text shows without its markup. */
const renderer = createStore<typeof markdownHtml | undefined>(undefined);

function loadRenderer(): void {
  import('./markdown-html.ts').then(
    (loaded) => renderer.set(loaded.markdownHtml),
    () => undefined,
  );
}

export function Markdown({ of, packageId, site }: LinkBase & { readonly of: Prose }): ReactNode {
  const wanted = useLanguage();
  const { text, language } = inLanguage(of, wanted);
  const render = useStore(renderer);
  useEffect(() => {
    if (!render) requestAnimationFrame(() => setTimeout(loadRenderer));
  }, [render]);
  const content = useMemo(
    () =>
      render
        ? { dangerouslySetInnerHTML: { __html: render(text, { packageId, site }) } }
        : { children: plainText(text) },
    [render, text, packageId, site],
  );
  return <div lang={language === wanted ? undefined : language} className={styles.markdown} {...content} />;
}
