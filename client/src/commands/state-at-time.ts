import { env, type QuickPickItem, QuickPickItemKind, window } from 'vscode';
import type { StateAtTime } from '../../../server/src/lsp/ephemeris-protocol';
import { asText, count, showNotices } from '../notices';
import { requestWithProgress } from '../progress';
import type { Server } from '../server';
import { openEphemeris, whyNoTime, type OpenEphemeris } from './ephemeris';

const TITLE = 'State at Time';
const TYPES = ['OPM', 'OMM', 'OEM', 'OCM', 'AEM', 'ACM'];
const TIME_ON_LINE = /\d{4}-(?:\d\d-\d\d|\d{3})T\d\d:\d\d:\d\d(?:\.\d+)?/;
/** A catalogue's other states are copied, but not shown. */
const MAX_SHOWN = 50;

interface Row extends QuickPickItem {
  copied?: string;
  next?: 'time' | 'frame';
}

/** A row's label may show icons, and a user's text must not make one. */
function plain(text: string): string {
  return text.replaceAll('$(', '\\$(');
}

function vectorRow(name: string, values: number[] | null | undefined, decimals: number, unit: string): Row[] {
  const texts = values?.map((value) => value.toFixed(decimals));
  return texts
    ? [{ label: texts.join('   '), description: `${name}, ${unit}`, copied: texts.join(' ') }]
    : [];
}

function rowsOf(state: StateAtTime): Row[] {
  const isAttitude = 'quaternion' in state;
  const frame = isAttitude
    ? `${state.fromFrame} to ${state.toFrame}`
    : `${state.frame}, about ${state.centre}`;
  const values = isAttitude
    ? vectorRow('quaternion', state.quaternion, 12, 'Q1 Q2 Q3 QC')
    : [
        ...vectorRow('position', state.position, 6, 'km'),
        ...vectorRow('velocity', state.velocity, 9, 'km/s'),
        ...vectorRow('acceleration', state.acceleration, 12, 'km/s²'),
      ];
  const method = state.segment === null ? state.method : `${state.method}, in segment ${state.segment}`;
  return [
    ...values,
    { label: plain(frame), description: plain(state.object ?? ''), detail: method, copied: frame },
    ...state.notes.map((note) => ({
      label: '$(info) Note',
      detail: plain(note),
      tooltip: note,
      copied: note,
    })),
    { label: '', kind: QuickPickItemKind.Separator },
  ];
}

function askTime(
  { outline: { start, stop, timeSystem } }: OpenEphemeris,
  value: string | undefined,
): Thenable<string | undefined> {
  const span = start === stop ? `The epoch is ${start}.` : `The usable span is ${start} to ${stop}.`;
  const prompt = `A time in ${timeSystem ?? "the message's time system"}. ${start ? span : ''}`;
  return window.showInputBox({ title: TITLE, prompt: asText(prompt), value, validateInput: whyNoTime });
}

/** Shows the state and copies it. From there, another time or frame can be asked for. */
export async function stateAtTime(server: Server): Promise<void> {
  const opened = await openEphemeris(server, TITLE, TYPES);
  if (!opened) return;
  const { editor, outline, earth } = opened;
  const { text: line } = editor.document.lineAt(editor.selection.active);
  const onLine = line.includes('CREATION_DATE') ? null : TIME_ON_LINE.exec(line);
  let at = await askTime(opened, onLine?.[0] ?? outline.start);
  let frame: string | undefined;
  while (at !== undefined) {
    const report = await requestWithProgress(server, editor.document, TITLE, 'ccsdsNav/state', {
      at,
      frame,
      ...earth,
    });
    if (!report) return;
    const { states, refusals, errors } = report;
    if (refusals.length > 0)
      void showNotices(
        states.length > 0 ? 'Some messages give no state.' : 'There is no state.',
        refusals,
        true,
      );
    if (states.length === 0) return;
    await env.clipboard.writeText(states.map(({ text }) => text).join('\n'));
    const [{ state }] = states;
    const rows: Row[] = [
      ...(errors > 0
        ? [{ label: `$(warning) The file has ${count(errors, 'error')}, so these values are in doubt` }]
        : []),
      ...states.slice(0, MAX_SHOWN).flatMap((each) => rowsOf(each.state)),
      {
        label: '$(json) Copy as JSON',
        copied: JSON.stringify({ states: states.map((each) => each.state) }, null, 2),
      },
      { label: '$(clock) At another time…', next: 'time' },
      ...('position' in state ? [{ label: '$(globe) In another frame…', next: 'frame' as const }] : []),
    ];
    const chosen = await window.showQuickPick(rows, {
      title: `State at ${state.epoch} ${state.timeSystem ?? ''}`,
      placeHolder: 'Copied to the clipboard. Choose a row to copy that alone.',
    });
    if (chosen?.copied !== undefined) await env.clipboard.writeText(chosen.copied);
    if (!chosen?.next) return;
    if (chosen.next === 'time') at = await askTime(opened, at);
    else
      frame = (await window.showQuickPick(outline.frames, { title: TITLE, placeHolder: 'Frame' })) ?? frame;
  }
}
