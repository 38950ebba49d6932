import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type OutgoingHttpHeaders, type Server } from 'node:http';
import { extname } from 'node:path';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { cached } from '../../fhir/memo.ts';
import type { Language } from '../../messages/catalogue.ts';
import { siteMessages } from '../../messages/cli-site.ts';
import { isSystemError } from '../../node/system-error.ts';
import { CommandFailure } from '../failure.ts';
import { print, warn } from '../output.ts';
import type { Site } from './site.ts';

const LOOPBACK = '127.0.0.1';
const PORTS_TRIED = 20;
/** A page that points its own domain at 127.0.0.1 must not read the user's packages. Tunnels may change the port. */
const LOCAL_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i;

const MEDIA_TYPES: Readonly<Record<string, string | undefined>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.webmanifest': 'application/manifest+json',
  '.wasm': 'application/wasm',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
  '.ttf': 'font/ttf',
  '.md': 'text/plain; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
};
const ALREADY_COMPRESSED = /\.(png|woff2)$/;

/** The page carries the rest of its policy itself; this is what only a header can say. */
const SECURITY_HEADERS = {
  'Content-Security-Policy': "frame-ancestors 'none'",
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
};

interface Reply {
  readonly status: number;
  readonly headers?: OutgoingHttpHeaders;
  readonly body?: Buffer;
}

function pathOf(url = '/'): string {
  try {
    return decodeURIComponent(url.replace(/\?.*/, '').slice(1)) || 'index.html';
  } catch {
    return '';
  }
}

export function siteServer(site: Site): Server {
  const compressed = new Map<string, Promise<Buffer>>();
  const replyTo = async ({ method, url, headers: asked }: IncomingMessage): Promise<Reply> => {
    if (!LOCAL_HOST.test(asked.host ?? '')) return { status: 403 };
    if (method !== 'GET' && method !== 'HEAD') return { status: 405, headers: { Allow: 'GET, HEAD' } };
    const path = pathOf(url);
    const content = site.get(path)?.();
    if (!content) return { status: 404 };
    const tag = `W/"${createHash('sha256').update(content).digest('hex').slice(0, 20)}"`;
    const headers = {
      'Content-Type': MEDIA_TYPES[extname(path)] ?? 'application/octet-stream',
      // An asset's name changes with its content.
      'Cache-Control': path.startsWith('assets/') ? 'max-age=31536000, immutable' : 'no-cache',
      ETag: tag,
      Vary: 'Accept-Encoding',
    };
    if (asked['if-none-match'] === tag) return { status: 304, headers };
    const acceptsGzip = /\bgzip\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))/.test(String(asked['accept-encoding']));
    if (!acceptsGzip || ALREADY_COMPRESSED.test(path)) return { status: 200, headers, body: content };
    const body = await cached(compressed, tag, () => promisify(gzip)(content));
    return { status: 200, headers: { ...headers, 'Content-Encoding': 'gzip' }, body };
  };
  return createServer(async (request, response) => {
    const { status, headers, body } = await replyTo(request).catch((): Reply => ({ status: 500 }));
    response
      .writeHead(status, { ...SECURITY_HEADERS, ...headers, ...(body && { 'Content-Length': body.length }) })
      .end(body);
  });
}

async function listens(server: Server, port: number): Promise<boolean> {
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
    return true;
  } catch (error) {
    if (isSystemError(error) && (error.code === 'EADDRINUSE' || error.code === 'EACCES')) return false;
    throw error;
  }
}

/** Resolves once the server listens. With `mayMove`, a port that is taken gives way to the next. */
export async function serveSite(
  site: Site,
  { port, mayMove }: { port: number; mayMove: boolean },
  language: Language,
): Promise<Server> {
  const text = siteMessages[language];
  const server = siteServer(site);
  let tried = port;
  while (!(await listens(server, tried))) {
    if (!mayMove || ++tried === port + PORTS_TRIED) throw new CommandFailure(text.portTaken(port));
  }
  if (tried !== port) warn(text.otherPort(port));
  const address = server.address();
  await print(`${text.serving(`http://${LOOPBACK}:${typeof address === 'object' ? address?.port : tried}/`)}\n`);
  return server;
}
