import { formatOf } from '../../formats/decode.ts';
import type { TextRange } from '../../issue.ts';
import { folded } from '../../terminology/displays.ts';
import { analyse, nodeAt, type AuthoringContext } from '../context.ts';
import type { TextChange } from '../edits/text-change.ts';
import { instanceSnippet } from './catalogue-proposals.ts';
import { MAX_CODES } from './code-proposals.ts';
import { locate, type Cursor } from './cursor.ts';
import type { Place, Proposal } from './proposal.ts';
import { nameProposals, valueProposals } from './proposals.ts';
import { locateInXml } from './xml-cursor.ts';
import { xmlProposals } from './xml-proposals.ts';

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

const NONE: Completions = { items: [], isIncomplete: false };

/** `around` is the punctuation in the range, which the filter text must have too. */
function listed(
  proposals: readonly Proposal[],
  range: TextRange,
  typed: string,
  around: [string, string],
): Completions {
  const items = proposals.map((proposal, position) => {
    const { label, kind, detail = '', snippet, extraChanges = [] } = proposal;
    const names = kind === 'code' || kind === 'profile' ? `${label} ${detail} ${folded(detail)}`.trim() : label;
    const sortText = String(position).padStart(5, '0');
    return {
      ...proposal,
      range,
      extraChanges,
      filterText: around.join(names),
      sortText,
      leadsOn: /\$1\b/.test(snippet),
    };
  });
  const codes = proposals.filter(({ kind }) => kind === 'code').length;
  return { items, isIncomplete: codes >= MAX_CODES || (codes > 0 && typed !== '') };
}

function completionsInXml(text: string, offset: number, context: AuthoringContext): Completions {
  const cursor = locateInXml(text, offset);
  if (!cursor) return NONE;
  const typed = text.slice(cursor.range.start, offset);
  return listed(xmlProposals(text, cursor, typed, context), cursor.range, typed, [
    typed.startsWith('<') ? '<' : '',
    '',
  ]);
}

function fitted(proposals: readonly Proposal[], { text, cursor, typed }: Place): Completions {
  const { range, previousEnd = 0 } = cursor;
  const { before, after } = commasAround(text, cursor);
  const isAdjacent = before && previousEnd === range.start;
  const comma = before && !isAdjacent ? [{ start: previousEnd, end: previousEnd, text: ',' }] : [];
  const quote = text[range.start] === '"' && range.end > range.start ? '"' : '';
  const withCommas = proposals.map(({ snippet, extraChanges = [], ...proposal }) => ({
    ...proposal,
    snippet: `${isAdjacent ? ', ' : ''}${snippet}${after ? ',' : ''}`,
    extraChanges: [...comma, ...extraChanges],
  }));
  return listed(withCommas, range, typed, [quote, quote]);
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

/** What can be typed at an offset of a JSON or XML text, which may be half typed. May throw `Pending`. */
export function completionsAt(text: string, offset: number, context: AuthoringContext): Completions {
  if (text.trim() === '') return { items: startingPoints(offset, context), isIncomplete: false };
  if (formatOf(text) === 'xml') return completionsInXml(text, offset, context);
  const cursor = locate(text, offset);
  const analysis = cursor && analyse(text, context);
  const node = cursor && nodeAt(analysis?.root, cursor.pointer);
  const isUnknown = node?.parent && node.type === undefined;
  if (!cursor || !analysis || !node || isUnknown) return NONE;
  const typed = text.slice(cursor.range.start, offset).replace(/^"|"$/g, '');
  const place: Place = { text, cursor, typed, context, analysis, node, shape: analysis.shapeAt(node) };
  return fitted(cursor.expects === 'name' ? nameProposals(place) : valueProposals(place), place);
}
