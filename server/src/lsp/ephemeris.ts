import type { ServerCapabilities } from 'vscode-languageserver';
import {
  AstroError,
  earthOrientationFrom,
  FRAME_NAMES,
  TIME_SCALES,
  type EarthOrientation,
} from '../api/ephemeris';
import { outlineTask, stateTask, stateText } from '../api/state';
import type { EarthChoice } from './ephemeris-protocol';
import { progressTo } from './progress';
import type { Session } from './session';

const NOT_OPEN = 'The document is not open.';

/** A string says why the file cannot be used. */
export function earthOf({ finals }: EarthChoice): EarthOrientation | string | undefined {
  try {
    return finals === undefined ? undefined : earthOrientationFrom(finals);
  } catch (error) {
    if (error instanceof AstroError) return `${error.message} See the setting ccsdsNav.earthOrientationFile.`;
    throw error;
  }
}

export function serveEphemeris(session: Session): ServerCapabilities {
  session.onRequest('ccsdsNav/ephemeris', async ({ uri, workDoneToken }, token) => {
    const source = session.buffers.get(uri)?.document.text.snapshot();
    if (!source) return { problem: NOT_OPEN };
    const onProgress = progressTo(session, workDoneToken, source.size);
    const outline = await session.run(outlineTask(source), token, { onProgress });
    return typeof outline === 'string'
      ? { problem: outline }
      : { ...outline, frames: FRAME_NAMES, timeSystems: TIME_SCALES };
  });

  session.onRequest('ccsdsNav/state', async ({ uri, at, frame, finals, workDoneToken }, token) => {
    const source = session.buffers.get(uri)?.document.text.snapshot();
    const earth = earthOf({ finals });
    if (typeof earth === 'string') return { states: [], refusals: [earth], errors: 0 };
    if (!source) return { states: [], refusals: [NOT_OPEN], errors: 0 };
    const { rules } = await session.settings.of(uri);
    const onProgress = progressTo(session, workDoneToken, source.size);
    const report = await session.run(stateTask(source, [at], { frame, earth, rules }), token, { onProgress });
    return { ...report, states: report.states.map((state) => ({ state, text: stateText(state) })) };
  });
  return {};
}
