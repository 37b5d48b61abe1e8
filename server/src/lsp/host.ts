import type { Content } from '../api/configuration';

/** What differs between Node and a Web Worker. */
export interface Host {
  /** Lets other messages be handled. */
  pause(): Promise<void>;
  /** Without it, the client is asked. */
  readConfiguration?(path: string): Content;
}
