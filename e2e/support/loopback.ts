import { once } from 'node:events';
import { createServer, type RequestListener, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';

export interface Loopback {
  /** A bare origin has no final slash. */
  readonly url: string;
  readonly stop: () => void;
}

/** A server of the test's own, which any origin may call. */
export async function startLoopback(listener: RequestListener): Promise<Loopback> {
  const server = createServer((request, response) => {
    response.setHeader('Access-Control-Allow-Origin', '*');
    listener(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const stop = (): void => {
    server.close();
    server.closeAllConnections();
  };
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, stop };
}

/** The built site behind a server that the test controls; `send` ends each response. Its `url` is the site's. */
export async function startRelay(
  baseURL: string | undefined,
  send: (path: string, content: Buffer, response: ServerResponse) => void,
): Promise<Loopback> {
  const relay = await startLoopback(async ({ url = '' }, response) => {
    const built = await fetch(new URL(url, baseURL));
    response.statusCode = built.status;
    response.setHeader('Content-Type', built.headers.get('Content-Type') ?? '');
    send(url, Buffer.from(await built.arrayBuffer()), response);
  });
  return { ...relay, url: relay.url + new URL('.', baseURL).pathname };
}
