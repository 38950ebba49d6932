const NO_BREAK = '\u00a0';
const NARROW_NO_BREAK = '\u202f';

/** @param {string} text */
export function withFrenchTypography(text) {
  return text
    .replace(/ ([;!?%])(?![\p{L}!])/gu, `${NARROW_NO_BREAK}$1`)
    .replace(/ ([:»])/g, `${NO_BREAK}$1`)
    .replace(/« /g, `«${NO_BREAK}`)
    .replace(/(?<=\p{L})\\?'(?=[\p{L}{$«])/gu, '’')
    .replace(/(?<=\p{L})\.\.\./gu, '…');
}

const FRENCH = ':matches(Property[key.name="fr"], CallExpression[callee.name="catalogue"] > :nth-child(2))';

/** An ESLint rule, so that `eslint --fix` types the spaces and apostrophes that keyboards lack. */
export const frenchTypographyRule = {
  meta: { type: 'layout', fixable: 'code', messages: { typography: 'French text needs French typography.' } },
  create(context) {
    const check = (node) => {
      const written = context.sourceCode.getText(node);
      const corrected = withFrenchTypography(written);
      if (corrected === written) return;
      context.report({ node, messageId: 'typography', fix: (fixer) => fixer.replaceText(node, corrected) });
    };
    return { [`${FRENCH} :matches(Literal[value=type(string)], TemplateElement)`]: check };
  },
};
