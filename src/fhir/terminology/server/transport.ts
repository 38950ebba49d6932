import type { ValueSet } from 'fhir/r4';
import { EngineError, message, type Message } from '../../issue.ts';
import { asList, capitalised, isRecord, type JsonRecord } from '../../json.ts';
import { LIMITS } from '../../limits.ts';

export interface ServerOptions {
  readonly fetch: (url: string, init: RequestInit) => Promise<Response>;
  /** For one request, reply included. */
  readonly timeoutMs?: number;
}

/** By name, with the FHIR type that a POST needs. */
export type OperationInput = readonly (readonly [
  name: string,
  type: string,
  value: string | number | boolean | undefined,
])[];

const FHIR_JSON = 'application/fhir+json';
const DEFAULT_TIMEOUT_MS = 10_000;
const MAX_AT_ONCE = 4;
/** How long a server that is down is left alone, so that a thousand codes do not wait for a thousand time-outs. */
export const REST_MS = 30_000;
const MAX_REASON_LENGTH = 300;

export const recordsOf = (value: JsonRecord[string]): JsonRecord[] => asList(value).filter(isRecord);

/** A server's words, cut to a length that suits a message. */
export const shortReason = (text: unknown): string =>
  typeof text === 'string' ? text.slice(0, MAX_REASON_LENGTH) : '';

async function readRecord(response: Response): Promise<JsonRecord | undefined> {
  let text = '';
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  for (let part = await reader?.read(); part && !part.done; part = await reader?.read()) {
    text += part.value;
    if (text.length > LIMITS.resourceBytes) await reader?.cancel();
  }
  const json: unknown = JSON.parse(text);
  return isRecord(json) ? json : undefined;
}

/** Calls the operations of one server, a few at a time. Every failure is an `EngineError`. */
export class Transport {
  readonly address: string;
  private readonly options: ServerOptions;
  private readonly waiting: (() => void)[] = [];
  private running = 0;
  private outage?: { error: EngineError; until: number };

  constructor(address: string, options: ServerOptions) {
    this.address = address.trim().replace(/\/+$/, '');
    this.options = options;
    if (!/^https?:\/\//i.test(this.address) || !URL.canParse(this.address))
      throw new EngineError(message('server-address-invalid', { server: address }));
  }

  /** A GET, which survives redirects and needs no CORS preflight; a POST only to carry a value set's definition. */
  async call(operation: string, input: OperationInput, valueSet?: ValueSet): Promise<JsonRecord> {
    const given = input.filter(([, , value]) => value !== undefined);
    const url = `${this.address}/${operation}`;
    if (!valueSet) {
      const query = new URLSearchParams(given.map(([name, , value]) => [name, String(value)]));
      return this.inTurn(`${url}?${query}`, { headers: { accept: FHIR_JSON } });
    }
    const parameter = [
      { name: 'valueSet', resource: valueSet },
      ...given.map(([name, type, value]) => ({ name, [`value${capitalised(type)}`]: value })),
    ];
    const body = JSON.stringify({ resourceType: 'Parameters', parameter });
    return this.inTurn(url, { method: 'POST', headers: { accept: FHIR_JSON, 'content-type': FHIR_JSON }, body });
  }

  unreadable(): EngineError {
    return new EngineError(message('server-unreadable', { server: this.address }));
  }

  private async inTurn(url: string, init: RequestInit): Promise<JsonRecord> {
    if (this.running < MAX_AT_ONCE) this.running++;
    else await new Promise<void>((start) => this.waiting.push(start));
    try {
      if (this.outage && Date.now() < this.outage.until) throw this.outage.error;
      return await this.send(url, init);
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.running--;
    }
  }

  private async send(url: string, init: RequestInit): Promise<JsonRecord> {
    const { fetch, timeoutMs = DEFAULT_TIMEOUT_MS } = this.options;
    const server = this.address;
    const signal = AbortSignal.timeout(timeoutMs);
    const response = await fetch(url, { ...init, signal, credentials: 'omit' }).catch(() => undefined);
    const resource = response && (await readRecord(response).catch(() => undefined));
    if (!resource && signal.aborted) throw this.down(message('server-timeout', { server, seconds: timeoutMs / 1000 }));
    if (!response) throw this.down(message('server-unreachable', { server }));
    if (!response.ok) {
      const [{ details, diagnostics } = {}] = recordsOf(resource?.issue);
      const reason = shortReason((isRecord(details) && details.text) || diagnostics || response.statusText);
      const refusal = message('server-refused', { server, status: String(response.status), reason });
      throw [401, 403, 429, 502, 503, 504].includes(response.status) ? this.down(refusal) : new EngineError(refusal);
    }
    if (!resource) throw this.unreadable();
    return resource;
  }

  private down(what: Message): EngineError {
    this.outage = { error: new EngineError(what), until: Date.now() + REST_MS };
    return this.outage.error;
  }
}
