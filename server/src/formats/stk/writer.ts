/** Writes an OEM as an STK ephemeris. */
import type { Message } from '../../model/message';
import { rootOf, type ScopedBlock } from '../../model/scoped-block';
import { matrixCovariance } from '../../model/views/covariances';
import { segmentsOf } from '../../model/views/ephemeris';
import { isWithin } from '../../model/views/history';
import { calendarDate } from '../../values/calendar';
import { shiftDecimal } from '../../values/decimal';
import type { Instant } from '../../values/instant';
import type { Task } from '../../values/task';
import { capitalised } from '../../values/text';
import { secondsBetween } from '../../values/time-arithmetic';
import { MONTHS } from '../../values/time-parts';
import { LEAST_DECIMALS } from '../imported/extent';
import { eachRecord, entriesOf, oneLine, writeCell, type Exporter } from '../imported/exporter';
import { exactTime, fractionOf } from '../imported/times';
import type { Output } from '../output';
import { StkSurvey, TITLE, type StkSetting } from './survey';

const KEYWORD_WIDTH = 27;
/** STK has keywords of its own for these, or no need of them. */
const STATED = /^(?:CENTER_NAME|TIME_SYSTEM|REF_FRAME_EPOCH|\w*(?:START|STOP)_TIME|INTERPOLATION\w*)$/;

function dateText(time: Instant): string {
  const { year, month, day } = calendarDate(time.day);
  return `${day} ${MONTHS[month - 1].slice(0, 3)} ${year} ${exactTime(time, LEAST_DECIMALS).split('T')[1]}`;
}

/** `epoch` is a whole second, so that the decimals are those of the time. */
function secondsText(epoch: Instant, time: Instant): string {
  const whole = secondsBetween(epoch, { ...time, femtosecond: 0 }, 'UTC');
  return `${whole}.${fractionOf(time, LEAST_DECIMALS)}`;
}

/** What STK has no keyword for is kept in comments. `said` holds the keywords that are written already. */
function writeAsComments(output: Output, block: ScopedBlock, said: Map<string, string>): void {
  for (const { text } of block.comments) output.text(`${`# ${oneLine(text)}`.trimEnd()}\n`);
  for (const { name, text } of block.fields) {
    if (!STATED.test(name) && said.get(name) !== text) output.text(`# ${name} = ${oneLine(text)}\n`);
    said.set(name, text);
  }
  for (const child of block.children) writeAsComments(output, child, said);
}

function keywordLines(
  survey: StkSurvey,
  { centre, system, systemEpoch }: StkSetting,
  epoch: Instant,
): string {
  const { states, covariances, interpolation, covarianceSystem } = survey;
  const keywords = {
    NumberOfEphemerisPoints: states,
    ScenarioEpoch: dateText(epoch),
    InterpolationMethod: interpolation?.method,
    InterpolationSamplesM1: interpolation && interpolation.samples - 1,
    CentralBody: capitalised(centre.toLowerCase()),
    CoordinateSystem: system,
    CoordinateSystemEpoch: systemEpoch && dateText(systemEpoch),
    DistanceUnit: covariances > 0 ? 'Meters' : 'Kilometers',
    NumberOfCovariancePoints: covariances,
    CovarianceFormat: covariances && 'LowerTriangular',
    CovarianceCoordinateSystem: covarianceSystem,
  };
  return Object.entries(keywords)
    .map(([name, value]) => (value ? `${name.padEnd(KEYWORD_WIDTH)} ${value}\n` : ''))
    .join('');
}

function* writeCovariances(output: Output, message: Message, epoch: Instant): Task<void> {
  output.text('\nCovarianceTimePosVel\n\n');
  for (const matrix of rootOf(message).each('covarianceMatrix')) {
    const entries = entriesOf(matrix).map((text) => shiftDecimal(text, 6));
    output.text(`${secondsText(epoch, matrixCovariance(matrix).time)} ${entries.join(' ')}\n`);
    yield matrix.end;
  }
}

/** With covariances it is all in metres, since readers differ on whether DistanceUnit holds for them. */
function* writeStk(
  output: Output,
  message: Message,
  survey: StkSurvey,
  setting: StkSetting,
  epoch: Instant,
): Task<void> {
  const { boundaries, width, covariances } = survey;
  const said = new Map<string, string>();
  output.text('stk.v.11.0\n\n');
  writeAsComments(output, rootOf(message), said);
  for (const { block } of segmentsOf(message)) writeAsComments(output, block, said);
  output.text(`\nBEGIN Ephemeris\n\n${keywordLines(survey, setting, epoch)}`);
  if (boundaries.length > 0) {
    const times = new Set(boundaries.map((time) => secondsText(epoch, time)));
    output.text(`\nBEGIN SegmentBoundaryTimes\n${[...times].join('\n')}\nEND SegmentBoundaryTimes\n`);
  }
  output.text(`\nEphemerisTimePosVel${width === 9 ? 'Acc' : ''}\n`);
  for (const segment of segmentsOf(message)) {
    const { usable } = segment;
    output.text('\n');
    yield* eachRecord(segment, (batch, record, time) => {
      if (!isWithin(time, usable)) return;
      output.text(secondsText(epoch, time));
      for (let column = 1; column <= (width === 9 ? 9 : 6); column++) {
        if (covariances > 0) output.text(` ${shiftDecimal(batch.text(record, column), 3)}`);
        else writeCell(output, batch, record, column);
      }
      output.text('\n');
    });
  }
  if (covariances > 0) yield* writeCovariances(output, message, epoch);
  output.text('\nEND Ephemeris\n');
}

export const stkExporter: Exporter = {
  title: TITLE,
  types: ['OEM'],
  *survey(message, remarks) {
    const survey = new StkSurvey(remarks);
    for (const segment of segmentsOf(message)) yield* survey.segment(segment);
    const { first, setting } = survey;
    if (!first) remarks.losses.add('empty', message.version, 'There is no state to write.');
    return (output) => writeStk(output, message, survey, setting!, { ...first!, femtosecond: 0, rest: '' });
  },
};
