import { EngineError, message, type Message } from '../issue.ts';
import { asList, isRecord, type Json } from '../json.ts';
import { compareVersions, versionMatches } from './canonical.ts';
import { isArchive } from './reading/archive.ts';
import { concatenated } from './reading/bytes.ts';
import { isR4 } from './reading/manifest.ts';
import { packageTooLarge } from './reading/quota.ts';
import { pacer, type TaskOptions } from './reading/task.ts';
import { LIMITS } from '../limits.ts';

/** The second has the packages that are too large for the first. */
export const PUBLIC_REGISTRIES = ['https://packages.fhir.org', 'https://packages2.fhir.org/packages'] as const;
const SILENCE_MS = 30_000;

export interface PackageReference {
  readonly name: string;
  /** Exact, partial as in `1.2.x`, or `latest`. */
  readonly version: string;
}

export interface RegistryHit {
  readonly name: string;
  readonly description?: string;
  readonly fhirVersion?: string;
  /** False only when the registry names another release. */
  readonly isR4: boolean;
}

export interface RegistryVersions {
  /** Newest first. */
  readonly versions: readonly string[];
  readonly latest: string;
}

export interface RegistryOptions {
  readonly fetch: (url: string, init: RequestInit) => Promise<Response>;
  /** Tried in turn. */
  readonly urls: readonly string[];
  /** How long a registry may send nothing. */
  readonly silenceMs?: number;
}

const isVersion = (text: string): boolean => /^[\w*][\w.*+$-]*$/.test(text);

/** Reads `name#version`, `name@version` or `name`. What it accepts is safe in a URL and as a folder's name. */
export function parseReference(reference: string): PackageReference | undefined {
  const [, name, version = 'latest'] = /^([a-z0-9][\w.-]*)(?:[#@](.+))?$/i.exec(reference.trim()) ?? [];
  return name && isVersion(version) ? { name, version } : undefined;
}

export const isExactVersion = (version: string): boolean => /^\d+\.\d+\.\d+/.test(version) && !version.includes('*');

/** The version itself, or else the newest that matches, releases before ballots. */
export function bestVersion(wanted: string, available: readonly string[]): string | undefined {
  if (available.includes(wanted)) return wanted;
  // `current` and `dev` are continuous builds, for which no release stands in.
  if (isExactVersion(wanted) || /^(current|dev)\b/.test(wanted)) return undefined;
  const matching = available
    .filter((version) => /^\d/.test(version) && versionMatches(wanted, version))
    .sort(compareVersions);
  return matching.findLast((version) => !version.includes('-')) ?? matching.at(-1);
}

function jsonOf(bytes: Uint8Array): Json | undefined {
  try {
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    return undefined;
  }
}

function hitsOf(reply: Json | undefined): RegistryHit[] | undefined {
  if (!Array.isArray(reply)) return undefined;
  const hits = reply.filter(isRecord).flatMap((entry) => {
    const text = (...values: (Json | undefined)[]): string | undefined =>
      values.flatMap(asList).find((value) => typeof value === 'string');
    const name = text(entry.Name, entry.name);
    const fhirVersion = text(entry.FhirVersion, entry.fhirVersion);
    const description = text(entry.Description, entry.description);
    return name && parseReference(name)
      ? [{ name, description, fhirVersion, isR4: !fhirVersion || isR4(fhirVersion) }]
      : [];
  });
  return [...new Map(hits.map((hit) => [hit.name, hit])).values()];
}

function versionsOf(reply: Json | undefined): RegistryVersions | undefined {
  if (!isRecord(reply) || !isRecord(reply.versions)) return undefined;
  const versions = Object.keys(reply.versions).filter(isVersion).sort(compareVersions).reverse();
  const tags = reply['dist-tags'];
  const latest =
    versions.find((version) => isRecord(tags) && version === tags.latest) ?? bestVersion('latest', versions);
  return latest === undefined ? undefined : { versions, latest };
}

/** A client of FHIR package registries. Every failure is an `EngineError`. */
export class Registry {
  private readonly options: RegistryOptions;

  constructor(options: RegistryOptions) {
    this.options = options;
  }

  search(text: string, task: TaskOptions = {}): Promise<RegistryHit[]> {
    return this.ask(
      `catalog?name=${encodeURIComponent(text.trim())}`,
      undefined,
      (bytes) => hitsOf(jsonOf(bytes)),
      task,
    );
  }

  versions(name: string, task: TaskOptions = {}): Promise<RegistryVersions> {
    return this.ask(encodeURIComponent(name), name, (bytes) => versionsOf(jsonOf(bytes)), task);
  }

  /** The published version that a reference stands for. */
  async resolve({ name, version }: PackageReference, { signal }: TaskOptions = {}): Promise<string> {
    if (isExactVersion(version)) return version;
    const { versions, latest } = await this.versions(name, { signal });
    const best = version === 'latest' ? latest : bestVersion(version, versions);
    if (best !== undefined) return best;
    throw new EngineError(
      message('registry-no-version', { name, version, versions: versions.slice(0, 10).join(', ') }),
    );
  }

  /** The package's archive, with the exact version that it is. */
  async download(reference: PackageReference, task: TaskOptions = {}): Promise<{ id: string; bytes: Uint8Array }> {
    const version = await this.resolve(reference, task);
    const id = `${reference.name}#${version}`;
    const path = `${encodeURIComponent(reference.name)}/${encodeURIComponent(version)}`;
    return { id, bytes: await this.ask(path, id, (bytes) => (isArchive(bytes) ? bytes : undefined), task) };
  }

  private async ask<Answer>(
    path: string,
    wanted: string | undefined,
    understand: (bytes: Uint8Array) => Answer | undefined,
    task: TaskOptions,
  ): Promise<Answer> {
    const failures: Message[] = [];
    for (const url of this.options.urls) {
      const registry = url.replace(/\/+$/, '').replace(/\/\/[^/]*@/, '//');
      const reply = await this.get(registry, path, wanted, task);
      const answer = reply instanceof Uint8Array ? understand(reply) : undefined;
      if (answer !== undefined) return answer;
      failures.push(reply instanceof Uint8Array ? message('registry-bad-reply', { registry }) : reply);
    }
    // A registry that could not answer may well have the package.
    const failure = failures.find(({ code }) => code !== 'registry-not-found') ?? failures[0];
    throw new EngineError(failure ?? message('registry-unreachable', { registry: '' }));
  }

  private async get(
    registry: string,
    path: string,
    wanted: string | undefined,
    task: TaskOptions,
  ): Promise<Uint8Array | Message> {
    const { fetch, silenceMs = SILENCE_MS } = this.options;
    const request = new AbortController();
    const stop = (): void => request.abort();
    let timer = setTimeout(stop, silenceMs);
    let response: Response | undefined;
    task.signal?.addEventListener('abort', stop);
    try {
      task.signal?.throwIfAborted();
      response = await fetch(`${registry}/${path}`, {
        signal: request.signal,
        credentials: 'omit',
        referrerPolicy: 'no-referrer',
      });
      if (response.status === 404 && wanted) return message('registry-not-found', { registry, name: wanted });
      if (!response.ok) return message('registry-error', { registry, status: String(response.status) });
      return await bodyOf(response, wanted ?? registry, task, () => {
        clearTimeout(timer);
        timer = setTimeout(stop, silenceMs);
      });
    } catch (error) {
      task.signal?.throwIfAborted();
      if (error instanceof EngineError) throw error;
      if (request.signal.aborted) return message('registry-timeout', { registry, seconds: silenceMs / 1000 });
      return message(response ? 'registry-interrupted' : 'registry-unreachable', { registry });
    } finally {
      clearTimeout(timer);
      task.signal?.removeEventListener('abort', stop);
      stop();
    }
  }
}

async function bodyOf(response: Response, source: string, task: TaskOptions, onChunk: () => void): Promise<Uint8Array> {
  const announced = Number(response.headers.get('content-length'));
  const reader = response.body?.getReader();
  const chunks: Uint8Array[] = [];
  const pace = pacer(task);
  for (let done = 0; ;) {
    if (Math.max(done, announced) > LIMITS.packageBytes) throw packageTooLarge(source);
    // The announced length is that of the encoded reply, which the decoded one may exceed.
    await pace({ stage: 'download', done, total: announced > 0 && done <= announced ? announced : undefined });
    const chunk = (await reader?.read())?.value;
    if (!chunk) return concatenated(chunks);
    onChunk();
    chunks.push(chunk);
    done += chunk.length;
  }
}
