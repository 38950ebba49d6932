import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { build, type Plugin } from 'vite';
import type { SiteFile } from '../app/offline/protocol.ts';
import { SITE_PACKAGES_FOLDER } from '../worker/site-packages.ts';
import { essentialChunks } from './essential-chunks.ts';

const DEFINITIONS = 'definitions/';
const SERVICE_WORKER = 'service-worker.js';
/** The Data page's SQL engine outweighs the rest of the app. */
const HEAVY_ASSET = /duckdb|\.wasm$/;

function siteFiles(folder: string): SiteFile[] {
  const chunks = essentialChunks((path) => readFileSync(join(folder, DEFINITIONS, path), 'utf8'));
  const isEssential = (path: string): boolean =>
    path.startsWith(DEFINITIONS) ? chunks.has(path.slice(DEFINITIONS.length)) : !HEAVY_ASSET.test(path);
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((path) => path.replaceAll(sep, '/'))
    .filter(
      (path) =>
        path !== SERVICE_WORKER && !path.startsWith(SITE_PACKAGES_FOLDER) && statSync(join(folder, path)).isFile(),
    )
    .sort()
    .map((path) => {
      const content = readFileSync(join(folder, path));
      const hash = createHash('sha256').update(content).digest('hex').slice(0, 12);
      return { path, hash, bytes: content.length, isEssential: isEssential(path) || undefined };
    });
}

/** Builds the service worker last, with the list of the site's files inside it. */
export function offlinePlugin(): Plugin {
  return {
    name: 'calque-offline',
    apply: 'build',
    async writeBundle() {
      const { root, build: options } = this.environment.config;
      const outDir = resolve(root, options.outDir);
      await build({
        root,
        configFile: false,
        publicDir: false,
        logLevel: 'warn',
        define: { SITE_FILES: JSON.stringify(siteFiles(outDir)) },
        build: {
          outDir,
          emptyOutDir: false,
          target: options.target,
          rolldownOptions: {
            input: 'src/app/offline/service-worker.ts',
            output: { format: 'iife', entryFileNames: SERVICE_WORKER },
          },
        },
      });
    },
  };
}
