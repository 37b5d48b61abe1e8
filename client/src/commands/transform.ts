import { window } from 'vscode';
import type { TransformChoice } from '../../../server/src/lsp/ephemeris-protocol';
import { asText } from '../notices';
import type { Server } from '../server';
import { convertDocument, encodingOf } from './convert';
import { openEphemeris, warn, whyNoTime, type Outline } from './ephemeris';

type Setting = Exclude<keyof TransformChoice, 'finals'>;

/** Gives an empty text to leave things as they are, and undefined when the user gives up. */
type Question = (title: string, answers: Partial<Record<Setting, string>>) => Thenable<string | undefined>;

const ORBIT = ['frame', 'covarianceFrame', 'timeSystem'] as const;
const SPAN = ['start', 'stop'] as const;

/** What can be asked of each type. */
const SETTINGS: Readonly<Record<string, readonly Setting[]>> = {
  OEM: [...ORBIT, ...SPAN, 'step'],
  OCM: [...ORBIT, ...SPAN, 'step'],
  OPM: ORBIT,
  OMM: ['frame', 'timeSystem', ...SPAN, 'step'],
  AEM: ['timeSystem', ...SPAN],
  TDM: SPAN,
};

function choice(placeHolder: string, kept: string, others: readonly string[]): Question {
  const items = [
    { label: kept, description: 'no change', value: '' },
    ...others.map((label) => ({ label, value: label })),
  ];
  return async (title) => (await window.showQuickPick(items, { title, placeHolder }))?.value;
}

function dayAfter(time: string | undefined): string | undefined {
  const start = Date.parse(`${time}Z`);
  return Number.isNaN(start) ? undefined : new Date(start + 86_400_000).toISOString().slice(0, 19);
}

/** Mean elements have no span of their own, so for them nothing may be left empty. */
function questionsFor({
  type,
  frame,
  timeSystem,
  start,
  stop,
  frames,
  timeSystems,
}: Outline): Record<Setting, Question> {
  const isNeeded = type === 'OMM';
  const input = (
    title: string,
    prompt: string,
    value: string | undefined,
    whyNot: (text: string) => string | undefined,
  ): Thenable<string | undefined> =>
    window.showInputBox({
      title,
      prompt: asText(prompt),
      value,
      validateInput: (text) => (text.trim() === '' && !isNeeded ? undefined : whyNot(text)),
    });
  const time = async (title: string, name: string, own: string | undefined): Promise<string | undefined> => {
    const text = (
      await input(title, `The ${name}, in ${timeSystem ?? "the message's time system"}.`, own, whyNoTime)
    )?.trim();
    return text === own && !isNeeded ? '' : text;
  };
  const whyNoStep = (text: string): string | undefined =>
    /^\d+(?:\.\d{1,6})?$/.test(text.trim()) && Number(text) > 0
      ? undefined
      : 'Write a number of seconds above zero, with at most six decimals.';
  const stepPrompt = isNeeded
    ? 'The step, in seconds.'
    : 'The step, in seconds. Leave it empty to keep the states at their times.';
  return {
    frame: choice(
      'Frame',
      frame ?? 'Its own',
      frames.filter((each) => each !== frame),
    ),
    covarianceFrame: choice('Frame of the covariances', 'As they are, or with the states', [
      'RTN',
      'TNW',
      ...frames,
    ]),
    timeSystem: choice(
      'Time system',
      timeSystem ?? 'Its own',
      timeSystems.filter((each) => each !== timeSystem),
    ),
    start: (title) => time(title, 'start', isNeeded ? start?.slice(0, 10).concat('T00:00:00') : start),
    stop: (title, answers) => time(title, 'stop', isNeeded ? dayAfter(answers.start) : stop),
    step: (title) => input(title, stepPrompt, isNeeded ? '60' : undefined, whyNoStep),
  };
}

/** Asks for a frame, a time system, a span and a step, and opens the result unsaved. */
export async function transform(server: Server): Promise<void> {
  const opened = await openEphemeris(server, 'Transform', Object.keys(SETTINGS));
  if (!opened) return;
  const { editor, outline, earth } = opened;
  const questions = questionsFor(outline);
  const settings = SETTINGS[outline.type].filter(
    (each) => each !== 'covarianceFrame' || outline.hasCovariance,
  );
  const answers: Partial<Record<Setting, string>> = {};
  for (const [index, setting] of settings.entries()) {
    const answer = await questions[setting](`Transform (${index + 1} of ${settings.length})`, answers);
    if (answer === undefined) return;
    if (answer.trim() !== '') answers[setting] = answer.trim();
  }
  if (Object.keys(answers).length === 0) return warn('Nothing was changed, so there is no result to open.');
  const { frame, covarianceFrame, timeSystem, step } = answers;
  const suffix =
    [frame ?? covarianceFrame, timeSystem, step && `${step}s`].filter(Boolean).join('-') || 'trimmed';
  const { document } = editor;
  const choices = { ...answers, ...earth, step: step === undefined ? undefined : Number(step) };
  await convertDocument(
    server,
    document,
    { ...choices, to: encodingOf(document), as: outline.type === 'OMM' ? 'oem' : undefined },
    suffix,
  );
}
