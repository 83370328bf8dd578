/** The name of the addon, of the queue to the service worker, and of the message that brings it a port. */
export const SERVICE = 'service-worker';
/** The targets of calls: the kit's own methods, and the app's. */
export const KIT_METHODS = 'kit';
export const APP_METHODS = 'app';

/** One deployment. Paths are relative to the service worker's script. */
export interface Build {
  /** Differs for each deployment. */
  version: string;
  /** What the app needs in order to start. It is stored when the service worker is installed. */
  shell: readonly string[];
  /** A Subresource Integrity hash for each file. These files are stored on use, and refused if their content differs. */
  integrity?: Readonly<Record<string, string>>;
  /** For each lazy module, the files that it needs beyond the shell. */
  lazy?: Readonly<Record<string, readonly string[]>>;
}

export type PreloadResult =
  /** `stored` by this call, or `cached` before it. */
  | { url: string; ok: true; status: 'stored' | 'cached' }
  /** `full` means that the browser has no room left for this site. */
  | { url: string; ok: false; status: 'failed' | 'full'; message: string };

export interface RemoveResult {
  url: string;
  /** False if it was not stored, or is part of the shell. */
  removed: boolean;
}

export interface KitMethods {
  /** The service worker holds a Web Lock of this name until the browser stops it. */
  greet(): Promise<[protocolVersion: number, lock: string]>;
  preload(url: string, timeout: number): Promise<PreloadResult>;
  remove(urls: string[]): Promise<RemoveResult[]>;
  assetsOf(modules: string[]): string[];
}
