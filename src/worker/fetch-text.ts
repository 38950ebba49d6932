const SILENCE_MS = 30_000;

/** A slow download takes as long as it needs; one that goes silent is given up, so that it can be tried again. */
export async function fetchText(url: URL): Promise<string> {
  const request = new AbortController();
  const giveUpLater = (): ReturnType<typeof setTimeout> => setTimeout(() => request.abort(), SILENCE_MS);
  let timer = giveUpLater();
  try {
    const response = await fetch(url, { signal: request.signal });
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    const reader = response.body?.getReader();
    const decoder = new TextDecoder();
    for (let text = ''; ;) {
      clearTimeout(timer);
      timer = giveUpLater();
      const chunk = (await reader?.read())?.value;
      if (!chunk) return text + decoder.decode();
      text += decoder.decode(chunk, { stream: true });
    }
  } finally {
    clearTimeout(timer);
  }
}
