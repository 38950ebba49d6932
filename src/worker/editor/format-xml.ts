import { SaxesParser } from 'saxes';

const INDENT = '  ';

/**
 * Puts each tag and comment on a line of its own, as it is written. A narrative, whose blanks are content, and any
 * other text stay as they are. Undefined if the text is not well-formed.
 */
export function formatXml(text: string): string | undefined {
  const parser = new SaxesParser();
  let [output, copied, depth] = ['', 0, 0];
  let narrativeDepth: number | undefined;
  let isFaulty = false;
  const emit = (end = parser.position): void => {
    if (narrativeDepth !== undefined) return;
    const piece = text.slice(copied, end);
    const isMarkup = piece.trimStart().startsWith('<');
    output += isMarkup ? `\n${INDENT.repeat(depth)}${piece.trimStart()}` : piece;
    copied = end;
  };
  parser.on('error', () => (isFaulty = true));
  parser.on('xmldecl', () => emit());
  parser.on('processinginstruction', () => emit());
  // The parser reports a comment before it has read the closing bracket.
  parser.on('comment', () => emit(text.indexOf('>', parser.position - 1) + 1));
  parser.on('opentag', ({ name }) => {
    if (/(^|:)div$/.test(name)) narrativeDepth ??= depth;
    emit();
    depth++;
  });
  parser.on('closetag', () => {
    depth--;
    if (narrativeDepth === depth) narrativeDepth = undefined;
    emit();
  });
  parser.write(text).close();
  return isFaulty ? undefined : `${(output + text.slice(copied)).trim()}\n`;
}
