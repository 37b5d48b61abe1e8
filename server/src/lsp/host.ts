import type { Content } from '../config/configuration';
import type { Session } from './session';

/** What differs between Node and a Web Worker. */
export interface Host {
  /** Lets other messages be handled. */
  pause(): Promise<void>;
  /** Without it, the client is asked. */
  readConfiguration?(path: string): Content;
  /** Handlers that only this host can offer. */
  features?: ((session: Session) => void)[];
}
