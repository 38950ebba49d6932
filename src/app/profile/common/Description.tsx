import { useState, type ReactNode } from 'react';
import { CORE_PACKAGE } from '../../../fhir/packages/package.ts';
import type { Header } from '../../../fhir/views/header.ts';
import { definitionMessages } from '../../../messages/definition.ts';
import { useLanguage } from '../../settings/language.ts';
import styles from './DefinitionHeader.module.css';
import layout from './layout.module.css';
import { Markdown, SPECIFICATION } from './Markdown.tsx';
import { inReadingOrder } from './reading-order.ts';

/** About six lines. A longer text starts folded, so that the table stays on the first screen. */
const SHORT_LENGTH = 600;

export function Description({ header }: { readonly header: Header }): ReactNode {
  const language = useLanguage();
  const messages = definitionMessages[language];
  const [isOpen, setOpen] = useState(false);
  const { id, name, url } = header.package;
  const parts = (['description', 'purpose', 'copyright'] as const).flatMap((key) =>
    header[key] ? [{ key, prose: header[key] }] : [],
  );
  if (parts.length === 0) return null;
  const isLong = parts.map(({ prose }) => prose.en ?? prose.fr).join().length > SHORT_LENGTH;
  return (
    <div>
      <div className={styles.description} data-folded={(isLong && !isOpen) || undefined} onFocus={() => setOpen(true)}>
        {parts.map(({ key, prose }) => (
          <div key={key}>
            {key !== 'description' && <strong>{messages[key]}</strong>}
            {inReadingOrder(prose, language).map((part, at) => (
              <Markdown key={at} of={part} packageId={id} site={name === CORE_PACKAGE ? SPECIFICATION : url} />
            ))}
          </div>
        ))}
      </div>
      {isLong && (
        <button type="button" aria-expanded={isOpen} className={layout.more} onClick={() => setOpen(!isOpen)}>
          {isOpen ? messages.readLess : messages.readMore}
        </button>
      )}
    </div>
  );
}
