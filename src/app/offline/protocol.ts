/** A file of the built site. */
export interface SiteFile {
  readonly path: string;
  /** The start of its SHA-256, in hexadecimal. */
  readonly hash: string;
  readonly bytes: number;
  /** Stored on the first visit; the others are stored when they are used, or on request. */
  readonly isEssential?: boolean;
}

export const START_PAGE = 'index.html';

/** What a page can ask of the service worker. Releases talk to each other through `takeOver`: keep it as it is. */
export interface OfflineApi {
  missingFiles(): Promise<SiteFile[]>;
  store(paths: readonly string[]): Promise<void>;
  /** False while other tabs are open: they would lose the files of their own release. */
  takeOver(): Promise<boolean>;
}

export interface OfflineRequest {
  readonly method: keyof OfflineApi;
  readonly paths?: readonly string[];
}

export type OfflineAnswer<Method extends keyof OfflineApi> =
  { readonly result: Awaited<ReturnType<OfflineApi[Method]>> } | { readonly error: string };
