import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { TerminologyServer } from '../fhir/terminology/server/client.ts';

export interface SeenRequest {
  readonly path: string;
  readonly query: Record<string, string>;
  readonly body: string;
}

export function json(response: ServerResponse, resource: object, status = 200): void {
  response.writeHead(status, { 'content-type': 'application/fhir+json' }).end(JSON.stringify(resource));
}

export const answer = (result: boolean, ...more: object[]): object => ({
  resourceType: 'Parameters',
  parameter: [{ name: 'result', valueBoolean: result }, ...more],
});

/** A terminology server on loopback for the length of one test, and a client of it. */
export async function terminologyServer(
  reply: (request: SeenRequest, response: ServerResponse) => void,
  timeoutMs?: number,
): Promise<{ server: TerminologyServer; address: string; requests: SeenRequest[] }> {
  const requests: SeenRequest[] = [];
  const listener = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url ?? '', 'http://127.0.0.1');
    const seen = { path: pathname, query: Object.fromEntries(searchParams), body: await text(request) };
    requests.push(seen);
    reply(seen, response);
  }).listen(0, '127.0.0.1');
  await once(listener, 'listening');
  onTestFinished(() => listener.close().closeAllConnections());
  const address = `http://127.0.0.1:${(listener.address() as AddressInfo).port}`;
  return { server: new TerminologyServer(address, { fetch, timeoutMs }), address, requests };
}
