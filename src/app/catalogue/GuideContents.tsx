import { SearchX } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { capitalised } from '../../fhir/json.ts';
import type { PackageIndex } from '../../fhir/packages/artefacts.ts';
import type { Language } from '../../messages/catalogue.ts';
import { guideMessages, kindNames } from '../../messages/guides.ts';
import { artefactText, exampleText } from '../../worker/search/artefact-text.ts';
import { matchScore, termsOf, type Haystack } from '../../worker/search/text-match.ts';
import { useLanguage } from '../settings/language.ts';
import { Badge } from '../ui/Badge.tsx';
import { Button } from '../ui/Button.tsx';
import { EmptyState } from '../ui/EmptyState.tsx';
import styles from './catalogue.module.css';
import { artefactItem, exampleItem, type Item } from './ItemLine.tsx';
import { ItemList } from './ItemList.tsx';
import { ITEM_KINDS, type ItemKind } from './kinds.ts';

interface Row {
  readonly kind: ItemKind;
  readonly item: Item;
  readonly text: Haystack;
}

/** Enough for any guide's profiles; HL7's thousands of value sets wait for a click. */
const FIRST_ROWS = 40;

function rowsOf({ artefacts, examples }: PackageIndex, packageId: string, language: Language): Row[] {
  const { compare } = new Intl.Collator(language, { numeric: true });
  const titleOf = ({ item: { title } }: Row): string =>
    typeof title === 'string' ? title : (title[language] ?? title.en);
  return [
    ...artefacts.map((artefact) => ({
      kind: artefact.kind,
      item: artefactItem(artefact, packageId),
      text: artefactText(artefact),
    })),
    ...examples.map((example): Row => ({
      kind: 'example',
      item: exampleItem(example, packageId),
      text: exampleText(example),
    })),
  ].sort((left, right) => compare(titleOf(left), titleOf(right)));
}

interface GuideContentsProps {
  readonly packageId: string;
  readonly index: PackageIndex;
  readonly filter: string;
}

export function GuideContents({ packageId, index, filter }: GuideContentsProps): ReactNode {
  const language = useLanguage();
  const messages = guideMessages[language];
  const [expanded, setExpanded] = useState<readonly ItemKind[]>([]);
  const rows = useMemo(() => rowsOf(index, packageId, language), [index, packageId, language]);
  const terms = termsOf(filter);
  const matching = terms.length > 0 ? rows.filter(({ text }) => matchScore(text, terms) > 0) : rows;
  if (matching.length === 0)
    return <EmptyState icon={SearchX} title={rows.length > 0 ? messages.noMatch : messages.empty} />;

  return ITEM_KINDS.map((kind) => {
    const items = matching.filter((row) => row.kind === kind).map(({ item }) => item);
    if (items.length === 0) return null;
    const shown = expanded.includes(kind) ? items : items.slice(0, FIRST_ROWS);
    return (
      <section key={kind} className={styles.section}>
        <h2 className={styles.counted}>
          {capitalised(kindNames[language][kind][1])} <Badge>{items.length.toLocaleString(language)}</Badge>
        </h2>
        <ItemList items={shown} terms={terms} />
        {shown.length < items.length && (
          <Button variant="ghost" onPress={() => setExpanded([...expanded, kind])}>
            {messages.showAll(items.length)}
          </Button>
        )}
      </section>
    );
  });
}
