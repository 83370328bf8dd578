/** The page's service for its address. No addon can have this name. */
export const LOCATION = '&location';

/** What follows the `#`, and how many navigations of the worker's the page had made by then. */
export type HashReport = [hash: string, navigations: number];

export interface LocationService {
  navigate(hash: string, replace: boolean): void;
  /** Answers once the hash is another than `known`. */
  watch(known: string): Promise<HashReport>;
}
