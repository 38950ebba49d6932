import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import subsetFont, { type SubsetOptions } from 'subset-font';
import type { Plugin } from 'vite';

const FONT_FOLDER = '.cache/fonts';

const FONTS: Readonly<Record<string, SubsetOptions>> = {
  '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2': {
    keepFeatures: ['kern', 'tnum', 'ccmp', 'mark'],
    variationAxes: { wght: { min: 400, max: 600 } },
  },
  '@fontsource-variable/jetbrains-mono/files/jetbrains-mono-latin-wght-normal.woff2': {
    keepFeatures: ['ccmp', 'mark'],
    variationAxes: { wght: { min: 400, max: 600 } },
  },
};

/** Every character of a Latin subset lies below this one. */
const LATIN_END = 0x2300;

/** Cuts the fonts down to the weights and features that the design uses: they are on the way to the first table. */
export function slimFontsPlugin(): Plugin {
  return {
    name: 'calque-slim-fonts',
    apply: 'build',
    async config() {
      const characters = String.fromCharCode(...Array(LATIN_END).keys());
      const alias: Record<string, string> = {};
      mkdirSync(FONT_FOLDER, { recursive: true });
      for (const [source, options] of Object.entries(FONTS)) {
        const target = resolve(FONT_FOLDER, basename(source));
        writeFileSync(target, await subsetFont(readFileSync(`node_modules/${source}`), characters, options));
        alias[source] = target;
      }
      return { resolve: { alias } };
    },
  };
}

/** React Aria ships its own labels in some thirty languages. */
export function twoLocalesPlugin(): Plugin {
  return {
    name: 'calque-two-locales',
    apply: 'build',
    load: {
      filter: { id: /react-(aria|stately).*\/intl\/(\w+\/)?(?!en-US|fr-FR)[a-z]{2}-[A-Z]{2}\.mjs$/ },
      handler: () => 'export default undefined;',
    },
  };
}
