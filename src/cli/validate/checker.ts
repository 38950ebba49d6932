import { structuresOf, type Structure } from '../../fhir/elements/structure.ts';
import { decodeResource } from '../../fhir/formats/decode.ts';
import { lineLocator } from '../../fhir/formats/lines.ts';
import { message, textIssue, type Issue, type Message } from '../../fhir/issue.ts';
import type { Library } from '../../fhir/packages/library.ts';
import { Pending } from '../../fhir/pending.ts';
import type { TerminologyServer } from '../../fhir/terminology/server/client.ts';
import { validate } from '../../fhir/validation/validate.ts';
import { verdictOf } from '../../fhir/validation/verdict.ts';
import { OutOfTime, secondsFor, withinSeconds } from '../../node/time-limit.ts';
import { describeFailure } from '../failure.ts';
import { linesOf, type Batch } from './batches.ts';
import { isShown, renderIssue, type ReportSettings } from './report.ts';
import { emptyTally, type Tally } from './tally.ts';

/** Setting the time limit costs as much as validating a small resource, so one setting serves for a short turn. */
const TURN_MS = 100;
export const MAX_TIMEOUTS = 3;
const START = { start: 0, end: 0 };

/** Plain data, so that each thread can make its own checker. */
export interface CheckerSettings extends ReportSettings {
  readonly profiles: readonly { readonly reference: string; readonly packageId?: string }[];
  readonly timeout: number;
  /** The address of a terminology server. */
  readonly tx?: string;
}

export interface BatchResult {
  readonly output: string;
  readonly tally: Tally;
}

interface Item {
  readonly text: string;
  /** Its line, in NDJSON. */
  readonly line?: number;
  issues: readonly Issue[];
  failure?: Message;
}

function itemsOf(batch: Extract<Batch, { bytes: Uint8Array }>): Item[] {
  const itemOf = (bytes: Uint8Array, line?: number): Item => {
    const { text, notices } = decodeResource(bytes);
    return { text, line, issues: notices };
  };
  if (batch.kind === 'resource') return [itemOf(batch.bytes)];
  return Array.from(linesOf(batch.bytes), (bytes, at) => itemOf(bytes, batch.line + at)).filter(({ text }) =>
    /\S/.test(text),
  );
}

/** Validates batches and words the result. */
export class Checker {
  private readonly settings: CheckerSettings;
  private library: Library;
  private profiles: readonly Structure[];
  private timeouts = 0;
  private server: TerminologyServer | undefined;

  /** Throws an `EngineError` if a profile is not found or cannot be compiled. */
  constructor(library: Library, settings: CheckerSettings) {
    this.settings = settings;
    this.library = library;
    this.profiles = this.findProfiles();
  }

  async check(file: string, batch: Batch): Promise<BatchResult> {
    if ('bytes' in batch) {
      const items = await this.validated(itemsOf(batch));
      if (this.settings.tx) await this.askServer(this.settings.tx, items);
      return this.resultOf(file, items);
    }
    const { kind, what, line } = batch;
    const issues = kind === 'failure' ? [] : [textIssue(kind === 'notice' ? 'warning' : 'error', what, START)];
    const { output, tally } = this.resultOf(file, [
      { text: '', line, issues, failure: kind === 'failure' ? what : undefined },
    ]);
    return { output, tally: kind === 'notice' ? { ...tally, resources: 0 } : tally };
  }

  private findProfiles(): Structure[] {
    const { library, settings } = this;
    return settings.profiles.map(({ reference, packageId }) =>
      structuresOf(library).find(reference, library.package(packageId)),
    );
  }

  /** Leaves out the last items if too many ran out of time. */
  private async validated(items: readonly Item[]): Promise<Item[]> {
    const { language, timeout } = this.settings;
    const seconds = secondsFor(
      items.reduce((most, { text }) => Math.max(most, text.length), 0),
      timeout,
    );
    let done = 0;
    const takeTurn = (): void => {
      const end = Date.now() + TURN_MS;
      for (let item = items[done]; item && Date.now() < end; item = items[++done]) {
        item.issues = [
          ...item.issues,
          ...validate(item.text, this.library, { profiles: this.profiles, language }).issues,
        ];
      }
    };
    while (done < items.length && this.timeouts < MAX_TIMEOUTS) {
      try {
        withinSeconds(seconds + TURN_MS / 1000, takeTurn);
      } catch (error) {
        if (error instanceof Pending) await error.arrival;
        else await this.giveUpOn(items[done++], error);
      }
    }
    return items.slice(0, done);
  }

  private async askServer(address: string, items: readonly Item[]): Promise<void> {
    const { TerminologyServer } = await import('../../fhir/terminology/server/client.ts');
    const { hasCodeQuestions, settleCodes } = await import('../../fhir/validation/terminology/settle-codes.ts');
    const { fetchWithProxy } = await import('../../node/network.ts');
    const server = (this.server ??= new TerminologyServer(address, { fetch: fetchWithProxy }));
    for (const item of items.filter(({ issues }) => hasCodeQuestions(issues))) {
      item.issues = (
        await settleCodes({ issues: item.issues, verdict: verdictOf(item.issues) }, this.library, server)
      ).issues;
    }
  }

  private async giveUpOn(item: Item | undefined, error: unknown): Promise<void> {
    if (!item) return;
    if (!(error instanceof OutOfTime)) {
      item.failure = message('validation-failed', { reason: await describeFailure(error, this.settings.language) });
      return;
    }
    item.failure = error.problem;
    this.timeouts++;
    // The interruption may have left the library's caches half filled.
    this.library = this.library.with();
    this.profiles = this.findProfiles();
  }

  private resultOf(file: string, items: readonly Item[]): BatchResult {
    const tally = emptyTally();
    let output = '';
    for (const { text, line, issues, failure } of items) {
      const errorsBefore = tally.error;
      let locate: ReturnType<typeof lineLocator> | undefined;
      for (const issue of issues) {
        const { severity, range } = issue;
        if (severity === 'error' || severity === 'warning' || severity === 'unchecked') tally[severity]++;
        if (!isShown(issue, this.settings)) continue;
        const at = line === undefined ? (locate ??= lineLocator(text))(range.start) : { line, column: range.start + 1 };
        output += renderIssue(file, issue, at, this.settings);
      }
      tally.resources++;
      if (tally.error > errorsBefore) tally.invalid++;
      if (!failure) continue;
      tally.failed++;
      if (failure.code === 'validation-timeout') tally.timeouts++;
      output += renderIssue(
        file,
        textIssue('error', failure, START),
        { line: line ?? 1, column: 1 },
        this.settings,
        true,
      );
    }
    return { output, tally };
  }
}
