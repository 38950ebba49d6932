import type { Plugin } from 'vite';

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  // Monaco and the charts write style elements.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self'",
  // The registry and the terminology server are reached from the engine's worker, which this policy does not govern.
  "connect-src 'self'",
  "worker-src 'self'",
  "manifest-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** Puts the Content-Security-Policy in the built page, so that it holds on any static host. */
export function securityPolicyPlugin(): Plugin {
  return {
    name: 'calque-security-policy',
    // The development server injects inline scripts.
    apply: 'build',
    transformIndexHtml: (html) =>
      html.replace(/<meta charset[^>]*>/, `$&\n    <meta http-equiv="Content-Security-Policy" content="${POLICY}" />`),
  };
}
