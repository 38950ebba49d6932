import { generateExample } from '../fhir/authoring/example/generate.ts';
import { convert } from '../fhir/elements/convert.ts';
import { structuresOf } from '../fhir/elements/structure.ts';
import { decodeResource, TOO_LARGE } from '../fhir/formats/decode.ts';
import { lineLocator } from '../fhir/formats/lines.ts';
import { EngineError, message, textIssue, type Issue, type Message } from '../fhir/issue.ts';
import { LIMITS } from '../fhir/limits.ts';
import type { Library } from '../fhir/packages/library.ts';
import { settle } from '../fhir/pending.ts';
import { snapshotsOf } from '../fhir/snapshot/snapshots.ts';
import { validate } from '../fhir/validation/validate.ts';
import { verdictOf } from '../fhir/validation/verdict.ts';
import type { Language } from '../messages/catalogue.ts';
import { cliMessages } from '../messages/cli.ts';
import { describeIssue } from '../messages/issues/describe.ts';
import type { LoadedPackages } from '../node/load-packages.ts';
import { isSystemError, systemReason } from '../node/system-error.ts';
import { DEFAULT_TIMEOUT, OutOfTime, secondsFor, withinSeconds } from '../node/time-limit.ts';
import { CalqueError, type Calque, type CalqueOptions, type Notice, type Validation } from './types.ts';

const noticeOf = (what: Message, language: Language = 'en'): Notice => ({
  code: what.code,
  message: describeIssue(what, language),
});

/** Turns the engine's coded failures into the public error. */
export async function inWords<Result>(language: Language | undefined, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof EngineError) throw new CalqueError(noticeOf(error.problem, language));
    if (!isSystemError(error)) throw error;
    const reason = systemReason(error, language ?? 'en');
    throw new CalqueError(noticeOf(message('package-file-unreadable', { source: error.path ?? '', reason }), language));
  }
}

function validationOf(text: string, issues: readonly Issue[], language: Language): Validation {
  const locate = lineLocator(issues.length > 0 ? text : '');
  return {
    verdict: verdictOf(issues),
    issues: issues.map((issue) => {
      const { severity, location, range, source } = issue;
      const rule = source && { source: { url: source.url, version: source.version, elementId: source.elementId } };
      return { severity, ...noticeOf(issue, language), location, ...locate(range.start), ...rule };
    }),
  };
}

export class Engine implements Calque {
  readonly notices: readonly Notice[];
  private library: Library;
  private readonly language: Language;
  private readonly timeout: number;

  constructor({ library, notices }: LoadedPackages, { language = 'en', timeout = DEFAULT_TIMEOUT }: CalqueOptions) {
    this.library = library;
    this.language = language;
    this.timeout = timeout;
    this.notices = notices.map(({ subject, what }) => ({
      code: what.code,
      message: cliMessages[language].about(subject, describeIssue(what, language)),
    }));
  }

  async validate(
    resource: string | Uint8Array | object,
    options: { profiles?: readonly string[] } = {},
  ): Promise<Validation> {
    const { language } = this;
    if (resource instanceof Uint8Array && resource.length > LIMITS.resourceBytes) {
      return validationOf('', [textIssue('error', TOO_LARGE, { start: 0, end: 0 })], language);
    }
    const { text, notices } =
      resource instanceof Uint8Array
        ? decodeResource(resource)
        : { text: typeof resource === 'string' ? resource : JSON.stringify(resource, null, 2), notices: [] };
    const { issues } = await this.run(text.length, (library) => {
      const profiles = options.profiles?.map((reference) => structuresOf(library).find(reference));
      return validate(text, library, { profiles, language });
    });
    return validationOf(text, [...notices, ...issues], language);
  }

  snapshot(profile: string): ReturnType<Calque['snapshot']> {
    return this.run(0, (library) => {
      const { definition, problems } = snapshotsOf(library).regenerate(structuresOf(library).find(profile).located);
      // A copy, because the snapshot shares its parts with the library.
      return {
        definition: structuredClone(definition),
        notices: problems.map(({ what }) => noticeOf(what, this.language)),
      };
    });
  }

  example(
    profile: string,
    { fill = 'required' }: Parameters<Calque['example']>[1] = {},
  ): ReturnType<Calque['example']> {
    return this.run(0, (library) => {
      const { text, notes } = generateExample(structuresOf(library).find(profile), { fill, language: this.language });
      return { text, notices: notes.map((note) => noticeOf(note, this.language)) };
    });
  }

  convert(text: string, to: 'json' | 'xml'): Promise<string> {
    return this.run(text.length, (library) => convert(text, to, library));
  }

  private run<Result>(inputLength: number, work: (library: Library) => Result): Promise<Result> {
    const seconds = secondsFor(inputLength, this.timeout);
    const attempt = (): Result => {
      try {
        return withinSeconds(seconds, () => work(this.library));
      } catch (error) {
        if (error instanceof OutOfTime) this.library = this.library.with();
        throw error;
      }
    };
    return inWords(this.language, () => settle(attempt));
  }
}
