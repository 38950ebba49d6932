import { readToken, type Theme } from '../../settings/theme.ts';
import { editor } from './monaco.ts';

/** Monaco wants six hexadecimal digits, which the build may have shortened to three. */
const colour = (name: string): string => readToken(`--color-${name}`).replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3');

const TOKENS = {
  '': 'text',
  key: 'accent-text',
  string: 'success',
  number: 'warning',
  'keyword.json': 'warning',
  comment: 'text-subtle',
  delimiter: 'text-muted',
  'delimiter.xml': 'text-muted',
  'tag.xml': 'accent-text',
  'metatag.xml': 'text-subtle',
  'attribute.name.xml': 'text-muted',
  'attribute.value.xml': 'success',
};

const SURFACES = {
  'editor.background': 'bg',
  'editor.foreground': 'text',
  'editor.lineHighlightBackground': 'bg-subtle',
  'editor.placeholder.foreground': 'text-subtle',
  'editorLineNumber.foreground': 'text-subtle',
  'editorLineNumber.activeForeground': 'text',
  'editorIndentGuide.background1': 'border',
  'editorIndentGuide.activeBackground1': 'border-strong',
  'editorError.foreground': 'danger',
  'editorWarning.foreground': 'warning',
  'editorInfo.foreground': 'info',
  'editorWidget.foreground': 'text',
  'editorWidget.background': 'surface',
  'editorWidget.border': 'border-strong',
  'editorHoverWidget.border': 'border-strong',
  'list.activeSelectionBackground': 'selected',
  'list.activeSelectionForeground': 'text',
  'list.activeSelectionIconForeground': 'text',
  'list.highlightForeground': 'accent-text',
  'list.focusHighlightForeground': 'accent-text',
  'textLink.foreground': 'accent-text',
  ...Object.fromEntries([1, 2, 3].map((depth) => [`editorBracketHighlight.foreground${depth}`, 'text-muted'])),
  focusBorder: 'accent-text',
};

/** Gives Monaco the design tokens that are on screen. */
export function applyTheme(theme: Theme): void {
  editor.defineTheme('calque', {
    base: theme === 'dark' ? 'vs-dark' : 'vs',
    inherit: true,
    rules: Object.entries(TOKENS).map(([token, name]) => ({ token, foreground: colour(name) })),
    colors: Object.fromEntries(Object.entries(SURFACES).map(([surface, name]) => [surface, colour(name)])),
  });
  editor.setTheme('calque');
}
