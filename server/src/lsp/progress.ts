import { WorkDoneProgress } from 'vscode-languageserver';
import type { Session } from './session';

/** Tells the client of each further per cent of `total`, if it gave a token. */
export function progressTo(
  session: Session,
  workDoneToken: string | undefined,
  total: number,
): (done: number) => void {
  let shown = 0;
  return (done) => {
    const percentage = Math.floor((100 * done) / (total || 1));
    if (workDoneToken === undefined || percentage <= shown) return;
    shown = percentage;
    void session.connection.sendProgress(WorkDoneProgress.type, workDoneToken, {
      kind: 'report',
      percentage,
    });
  };
}
