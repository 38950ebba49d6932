import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import type { RequestListener } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { startLoopback } from '../../e2e/support/loopback.ts';
import { definitionAsJson } from '../fhir/elements/convert.ts';
import { EngineError } from '../fhir/issue.ts';
import type { PackageContents } from '../fhir/packages/package.ts';
import { readPackages, sourceFromBytes, type ReadOptions } from '../fhir/packages/reading/read-packages.ts';
import { describeMessage } from '../messages/issues/describe.ts';
import { bytesOf, inFolder, tgzOf, type Files } from './archives.ts';
import { bundledLibrary } from './library.ts';
import { profile } from './validation.ts';

export const reading: ReadOptions = { library: bundledLibrary, definitionAsJson };

/** A Patient that needs a birth date. */
export const born = profile('born', 'Patient', { birthDate: { min: 1, short: 'Née le' } });

/** The files of a small guide, which holds `born` and one example. */
export const guideFiles = (manifest: object = {}): Files => ({
  'package.json': { name: 'example.guide', version: '1.0.0', fhirVersions: ['4.0.1'], ...manifest },
  'StructureDefinition-born.json': born,
  'example/Patient-a.json': { resourceType: 'Patient', birthDate: '1980-01-01' },
});

export const guideArchive = (manifest: object = {}): Buffer => tgzOf(inFolder('package', guideFiles(manifest)));

export const readFiles = (files: Files): Promise<PackageContents[]> =>
  readPackages(
    Object.entries(files).map(([path, content]) => sourceFromBytes(path, bytesOf(content))),
    reading,
  );

/** The English words of the `EngineError` that the work ends with. */
export async function refusalOf(work: Promise<unknown>): Promise<string> {
  try {
    await work;
  } catch (error) {
    if (error instanceof EngineError) return describeMessage(error.problem, 'en');
    throw error;
  }
  throw new Error('It was not refused.');
}

/** A folder that holds these files for the length of one test. */
export function scratchFolder(files: Files = {}): string {
  const folder = mkdtempSync(join(tmpdir(), 'calque-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), bytesOf(content));
  }
  return folder;
}

/** A server on loopback for the length of one test, with the paths that it was asked for. */
export async function testServer(listener: RequestListener): Promise<{ url: string; requests: string[] }> {
  const requests: string[] = [];
  const { url, stop } = await startLoopback((request, response) => {
    requests.push(request.url ?? '');
    listener(request, response);
  });
  onTestFinished(stop);
  return { url, requests };
}

/** Answers each path with its content, and any other with 404. */
export const fileServer = (files: Files): ReturnType<typeof testServer> =>
  testServer((request, response) => {
    const content = files[request.url?.slice(1) ?? ''];
    response.writeHead(content === undefined ? 404 : 200).end(content && bytesOf(content));
  });
