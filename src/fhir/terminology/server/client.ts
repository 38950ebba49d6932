import type { ValueSet } from 'fhir/r4';
import { EngineError, message, type Message } from '../../issue.ts';
import { choiceOf, isRecord, type JsonRecord } from '../../json.ts';
import { splitCanonical } from '../../packages/canonical.ts';
import { missing, type CodeQuery } from '../codes.ts';
import type { ExpandedCode, Expansion, ExpansionOptions } from '../expansion.ts';
import { recordsOf, shortReason, Transport, type OperationInput, type ServerOptions } from './transport.ts';

export interface ServerAnswer {
  readonly outcome: 'in' | 'out' | 'unknown';
  /** When `unknown`: what went wrong. */
  readonly reason?: Message;
}

/** A value set's canonical, and its definition in case the server does not have it. */
export interface ValueSetReference {
  readonly canonical: string;
  readonly definition?: ValueSet;
}

const MAX_CACHED = 20_000;
const PAGE_SIZE = 50;
/** Servers also answer `false` when they lack a definition. Older ones say so only in words. */
const LACKS_DEFINITION =
  /unknown (code ?)?system|unable to (find|resolve|locate)|(code ?system|value ?set) .*(could not be found|is unknown|not (known|supported))/i;

const textOf = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);

const isNotFound = (error: unknown): boolean =>
  error instanceof EngineError && ['400', '404', '422'].includes(String(error.problem.params.status));

function entriesOf(holder: JsonRecord): JsonRecord[] {
  const entries = recordsOf(holder.contains);
  return entries.flatMap((entry) => [entry, ...entriesOf(entry)]);
}

/** A FHIR terminology server. It is sent codes, search words and value sets; its answers are kept, its failures not. */
export class TerminologyServer {
  private readonly transport: Transport;
  private readonly replies = new Map<string, Promise<JsonRecord>>();

  /** Throws an `EngineError` if the address is not an HTTP one. */
  constructor(address: string, options: ServerOptions) {
    this.transport = new Transport(address, options);
  }

  /** Whether a value set, or else the code's own system, has the code. A failure is the outcome `unknown`. */
  async validateCode({ system, code, version }: CodeQuery, valueSet?: ValueSetReference): Promise<ServerAnswer> {
    try {
      const reply = await (valueSet
        ? this.onValueSet('$validate-code', valueSet, [
            ['system', 'uri', system],
            ['systemVersion', 'string', version],
            ['code', 'code', code],
            ['inferSystem', 'boolean', system === undefined || undefined],
          ])
        : this.call('CodeSystem/$validate-code', [
            ['url', 'uri', system],
            ['version', 'string', version],
            ['code', 'code', code],
          ]));
      return this.answerOf(reply);
    } catch (error) {
      if (error instanceof EngineError) return { outcome: 'unknown', reason: error.problem };
      throw error;
    }
  }

  /** One page of a value set, as the local `expand` gives it. Rejects with an `EngineError` that says what failed. */
  async expand(valueSet: ValueSetReference, options: ExpansionOptions = {}): Promise<Expansion> {
    const { language, offset = 0, count = PAGE_SIZE, includeUnselectable } = options;
    const { expansion } = await this.onValueSet('$expand', valueSet, [
      ['filter', 'string', options.filter?.trim() || undefined],
      ['offset', 'integer', offset],
      ['count', 'integer', count],
      ['displayLanguage', 'code', language],
      ['excludeNested', 'boolean', true],
      ['activeOnly', 'boolean', !includeUnselectable],
    ]);
    if (!isRecord(expansion)) throw this.transport.unreadable();
    const entries = entriesOf(expansion);
    // A server that does not page sends everything.
    const isPaged = entries.length <= count;
    const codes = (isPaged ? entries : entries.slice(offset, offset + count)).flatMap((entry): ExpandedCode[] => {
      const [system, version, code, display] = [entry.system, entry.version, entry.code, entry.display].map(textOf);
      const [isAbstract, isInactive] = [entry.abstract === true || undefined, entry.inactive === true || undefined];
      if (system === undefined || code === undefined || (!includeUnselectable && (isAbstract || isInactive))) return [];
      return [{ system, version, code, display, isAbstract, isInactive }];
    });
    const stated = typeof expansion.total === 'number' ? expansion.total : undefined;
    const isComplete = stated !== undefined || entries.length !== count;
    const total = stated ?? (isPaged ? offset : 0) + entries.length;
    return { codes, total, isComplete, missing: isComplete ? [] : [missing('value-set-partial', valueSet.canonical)] };
  }

  private answerOf(reply: JsonRecord): ServerAnswer {
    const parameters = new Map(recordsOf(reply.parameter).map((parameter) => [parameter.name, parameter]));
    const valueOf = (name: string): unknown => choiceOf(parameters.get(name), 'value')?.value;
    const result = valueOf('result');
    if (typeof result !== 'boolean') throw this.transport.unreadable();
    if (result) return { outcome: 'in' };
    const reason = shortReason(valueOf('message'));
    const issues = recordsOf(parameters.get('issues')?.resource).flatMap(({ issue }) => recordsOf(issue));
    const lacksDefinition =
      parameters.has('x-caused-by-unknown-system') ||
      issues.some(({ code }) => code === 'not-found' || code === 'not-supported') ||
      LACKS_DEFINITION.test(reason);
    if (!lacksDefinition) return { outcome: 'out' };
    return {
      outcome: 'unknown',
      reason: message('server-lacks-definition', { server: this.transport.address, reason }),
    };
  }

  private async onValueSet(name: string, valueSet: ValueSetReference, input: OperationInput): Promise<JsonRecord> {
    const { url, version } = splitCanonical(valueSet.canonical);
    const operation = `ValueSet/${name}`;
    try {
      return await this.call(operation, [['url', 'uri', url], ['valueSetVersion', 'string', version], ...input]);
    } catch (error) {
      if (!valueSet.definition || !isNotFound(error)) throw error;
      return this.call(operation, input, valueSet.definition);
    }
  }

  private call(operation: string, input: OperationInput, definition?: ValueSet): Promise<JsonRecord> {
    const key = JSON.stringify([operation, input, definition]);
    const known = this.replies.get(key);
    if (known) return known;
    if (this.replies.size >= MAX_CACHED) this.replies.clear();
    const expected = operation.endsWith('$expand') ? 'ValueSet' : 'Parameters';
    const reply = this.transport.call(operation, input, definition).then((resource) => {
      if (resource.resourceType !== expected) throw this.transport.unreadable();
      return resource;
    });
    this.replies.set(key, reply);
    // "I do not have that" is an answer too.
    reply.catch((error: unknown) => isNotFound(error) || this.replies.delete(key));
    return reply;
  }
}
