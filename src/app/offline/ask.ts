import type { OfflineAnswer, OfflineApi, OfflineRequest } from './protocol.ts';

/** One question on its own channel: a service worker is stopped between two, so no channel would last. */
export function ask<Method extends keyof OfflineApi>(
  worker: ServiceWorker,
  request: OfflineRequest & { readonly method: Method },
): Promise<Awaited<ReturnType<OfflineApi[Method]>>> {
  return new Promise((resolve, reject) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = ({ data }: MessageEvent<OfflineAnswer<Method>>) => {
      port1.close();
      if ('error' in data) reject(new Error(data.error));
      else resolve(data.result);
    };
    worker.postMessage(request, [port2]);
  });
}
