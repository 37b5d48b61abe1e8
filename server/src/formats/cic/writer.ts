/** Writes an OEM or an AEM in the CIC dialect: a time is a day and its seconds, and a quaternion's real part is first. */
import type { Message } from '../../model/message';
import { rootOf, type ScopedBlock } from '../../model/scoped-block';
import { History } from '../../model/views/history';
import type { RecordLayout } from '../../standards/table';
import { keptWith } from '../../values/memo';
import type { Task } from '../../values/task';
import { isElapsedSystem } from '../../values/time';
import { LEAST_DECIMALS } from '../imported/extent';
import { eachRecord, oneLine, placeOf, writeCell, type Exporter } from '../imported/exporter';
import { fractionOf } from '../imported/times';
import type { Remarks } from '../notes';
import type { Output } from '../output';

const TITLE = 'A CIC file';
/** Later versions of the standard have these, but CIC does not. */
const LATER_KEYWORDS = /^(?:CLASSIFICATION|MESSAGE_ID)$/;

const columnOrder = keptWith(({ columns }: RecordLayout): number[] => {
  const real = columns.findIndex(({ name }) => name === 'QC');
  const all = columns.map((_, column) => column).slice(1);
  return real < 0 ? all : [real, ...all.filter((column) => column !== real)];
});

/** The keywords as version 1.0 of the AEM has them. */
function attitudeKeywords(name: string, text: string, block: ScopedBlock): [string, string][] {
  if (name === 'QUATERNION_TYPE') return [];
  if (name === 'EULER_ROT_SEQ')
    return [[name, text.replace(/[XYZ]/gi, (axis) => String('XYZ'.indexOf(axis.toUpperCase()) + 1))]];
  if (name === 'REF_FRAME_B' && !block.has('ATTITUDE_DIR'))
    return [
      [name, text],
      ['ATTITUDE_DIR', 'A2B'],
    ];
  const isQuaternion = name === 'ATTITUDE_TYPE' && text.toUpperCase() === 'QUATERNION';
  return isQuaternion
    ? [
        [name, text],
        ['QUATERNION_TYPE', 'FIRST'],
      ]
    : [[name, text]];
}

function linesOf(blocks: readonly ScopedBlock[]): string {
  const comments = blocks.flatMap((block) =>
    block.comments.map(({ text }) => `COMMENT ${oneLine(text)}`.trimEnd()),
  );
  const keywords = blocks.flatMap((block) =>
    block.fields.flatMap(({ name, text }) => attitudeKeywords(name, oneLine(text), block)),
  );
  const line = ([name, text]: [string, string]): string => `${name} = ${text}`;
  const later = keywords.filter(([name]) => LATER_KEYWORDS.test(name)).map((each) => `COMMENT ${line(each)}`);
  const own = keywords.filter(([name]) => !LATER_KEYWORDS.test(name)).map(line);
  return [...comments, ...later, ...own, ''].join('\n');
}

function* surveySegment(block: ScopedBlock, { losses, obstacles }: Remarks): Task<void> {
  const segment = new History(block);
  const type = block.value('ATTITUDE_TYPE');
  if (type !== undefined && type !== 'QUATERNION' && type !== 'EULER_ANGLE')
    losses.addOnce(
      'type',
      placeOf(segment, 'ATTITUDE_TYPE'),
      `${TITLE} is written with QUATERNION or EULER_ANGLE, not ${type}.`,
    );
  if (isElapsedSystem(segment.timeSystem))
    losses.addOnce(
      'time',
      placeOf(segment, 'TIME_SYSTEM'),
      `${TITLE} counts Julian days, which ${segment.timeSystem} does not have.`,
    );
  const [matrix] = block.each('covarianceMatrix');
  if (matrix)
    obstacles.addOnce('covariance', matrix, `${TITLE} has no covariances, so --force leaves them out.`);
  yield* eachRecord(segment, () => {});
}

function* writeCic(output: Output, message: Message): Task<void> {
  const root = rootOf(message);
  output.text(message.table.type === 'AEM' ? 'CIC_AEM_VERS = 1.0\n' : 'CIC_OEM_VERS = 2.0\n');
  output.text(linesOf(root.children.filter(({ group }) => group.id === 'header')));
  for (const block of root.each('segment')) {
    output.text(`\nMETA_START\n${linesOf(block.children)}META_STOP\n\n`);
    yield* eachRecord(new History(block), (batch, record, time) => {
      output.text(`${time.day} ${time.second}.${fractionOf(time, LEAST_DECIMALS)}`);
      for (const column of columnOrder(batch.layout(record)))
        if (column < batch.width(record)) writeCell(output, batch, record, column);
      output.text('\n');
    });
  }
}

export const cicExporter: Exporter = {
  title: TITLE,
  types: ['OEM', 'AEM'],
  hasNames: true,
  *survey(message, remarks) {
    for (const block of rootOf(message).each('segment')) yield* surveySegment(block, remarks);
    return (output) => writeCic(output, message);
  },
};
