import { useMemo, type ReactNode } from 'react';
import { inLanguage, type Prose } from '../../../fhir/elements/prose.ts';
import { useLanguage } from '../../settings/language.ts';
import { markdownHtml, type LinkBase } from './markdown-html.ts';
import styles from './Markdown.module.css';

export const SPECIFICATION = 'https://hl7.org/fhir/R4/';

export function Markdown({ of, packageId, site }: LinkBase & { readonly of: Prose }): ReactNode {
  const wanted = useLanguage();
  const { text, language } = inLanguage(of, wanted);
  const html = useMemo(() => ({ __html: markdownHtml(text, { packageId, site }) }), [text, packageId, site]);
  return (
    <div lang={language === wanted ? undefined : language} className={styles.markdown} dangerouslySetInnerHTML={html} />
  );
}
