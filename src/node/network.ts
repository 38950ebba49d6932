import type { Dispatcher } from 'undici';

const PROXY_VARIABLES = ['https_proxy', 'HTTPS_PROXY', 'http_proxy', 'HTTP_PROXY'];
const LOOPBACK_HOST = /^(localhost|127\.[\d.]+|\[::1\])$/;

let dispatcher: Dispatcher | undefined;

/** `fetch`, through the proxy that the environment names: hospital networks have one, and Node's own ignores it. */
export async function fetchWithProxy(url: string, init: RequestInit): Promise<Response> {
  const hasProxy = PROXY_VARIABLES.some((name) => process.env[name]);
  if (!hasProxy || LOOPBACK_HOST.test(new URL(url).hostname)) return fetch(url, init);
  const undici = await import('undici');
  // Many proxies only tunnel to port 443, so plain HTTP is forwarded instead.
  dispatcher ??= new undici.EnvHttpProxyAgent({ proxyTunnel: false });
  // The same interfaces as the platform's, declared a second time.
  return undici.fetch(url, { ...(init as object), dispatcher }) as Promise<unknown> as Promise<Response>;
}
