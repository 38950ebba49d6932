import type { TextRange } from '../../issue.ts';
import { folded } from '../../terminology/displays.ts';
import { analyse, nodeAt, type AuthoringContext } from '../context.ts';
import type { TextChange } from '../edits/text-change.ts';
import { instanceSnippet } from './catalogue-proposals.ts';
import { MAX_CODES } from './code-proposals.ts';
import { locate, type Cursor } from './cursor.ts';
import type { Place, Proposal } from './proposal.ts';
import { nameProposals, valueProposals } from './proposals.ts';

export interface Completion extends Proposal {
  /** What the snippet replaces. It is on the cursor's line. */
  readonly range: TextRange;
  readonly extraChanges: readonly TextChange[];
  /** To match against the text from the start of the range to the cursor. */
  readonly filterText: string;
  readonly sortText: string;
  /** Whether the snippet leaves the cursor where there is more to complete. */
  readonly leadsOn: boolean;
}

export interface Completions {
  /** The best first. */
  readonly items: readonly Completion[];
  /** Whether to ask again as the user types: codes are searched by what is typed. */
  readonly isIncomplete: boolean;
}

/** The commas that the neighbours of a new member lack. */
function commasAround(text: string, { range, previousEnd }: Cursor): { before: boolean; after: boolean } {
  const next = /\S/.exec(text.slice(range.end, range.end + 10_000))?.[0] ?? ',';
  return {
    before: previousEnd !== undefined && !text.slice(previousEnd, range.start).includes(','),
    after: !',:}]'.includes(next),
  };
}

function fitted(proposals: readonly Proposal[], text: string, cursor: Cursor): Completion[] {
  const { range, previousEnd = 0 } = cursor;
  const { before, after } = commasAround(text, cursor);
  const isAdjacent = before && previousEnd === range.start;
  const comma = before && !isAdjacent ? [{ start: previousEnd, end: previousEnd, text: ',' }] : [];
  const quote = text[range.start] === '"' && range.end > range.start ? '"' : '';
  return proposals.map((proposal, position) => {
    const { label, kind, detail = '', snippet, extraChanges = [] } = proposal;
    const names = kind === 'code' || kind === 'profile' ? `${label} ${detail} ${folded(detail)}`.trim() : label;
    return {
      ...proposal,
      snippet: `${isAdjacent ? ', ' : ''}${snippet}${after ? ',' : ''}`,
      range,
      extraChanges: [...comma, ...extraChanges],
      filterText: quote + names + quote,
      sortText: String(position).padStart(5, '0'),
      leadsOn: /\$1\b/.test(snippet),
    };
  });
}

/** In an empty text, a whole instance of each profile. */
function startingPoints(offset: number, { profiles = [] }: AuthoringContext): Completion[] {
  const starts = profiles.map((profile) => ({ label: profile.name, snippet: instanceSnippet(profile) }));
  return [...starts, { label: 'resourceType', snippet: '{\n\t"resourceType": "$1"\n}' }].map((start, position) => ({
    ...start,
    kind: 'profile',
    range: { start: offset, end: offset },
    extraChanges: [],
    filterText: start.label,
    sortText: String(position),
    leadsOn: true,
  }));
}

/** What can be typed at an offset of a JSON text, which may be half typed. Nothing in XML. May throw `Pending`. */
export function completionsAt(text: string, offset: number, context: AuthoringContext): Completions {
  if (text.trim() === '') return { items: startingPoints(offset, context), isIncomplete: false };
  const cursor = locate(text, offset);
  const analysis = cursor && analyse(text, context);
  const node = cursor && nodeAt(analysis?.root, cursor.pointer);
  const isUnknown = node?.parent && node.type === undefined;
  if (!cursor || !analysis || !node || isUnknown) return { items: [], isIncomplete: false };
  const typed = text.slice(cursor.range.start, offset).replace(/^"|"$/g, '');
  const place: Place = { text, cursor, typed, context, analysis, node, shape: analysis.shapeAt(node) };
  const proposals = cursor.expects === 'name' ? nameProposals(place) : valueProposals(place);
  const codes = proposals.filter(({ kind }) => kind === 'code').length;
  return { items: fitted(proposals, text, cursor), isIncomplete: codes >= MAX_CODES || (codes > 0 && typed !== '') };
}
