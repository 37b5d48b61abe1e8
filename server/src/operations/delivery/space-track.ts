/** What Space-Track's handbook asks beyond the profile's settings. Table 9 has the values of the file's name. */
import { changeBlocks, withValues } from '../../model/edit';
import type { OwnSteps } from './context';
import { firstValue } from './file-name';

export const spaceTrackSteps: OwnSteps = {
  complete(message, { say }) {
    const frame = firstValue(message, 'REF_FRAME')?.toUpperCase();
    // Table 8 takes these, though page 16 and the file's name speak of the mean equator and equinox alone.
    if (frame === 'TEME' || frame === 'ITRF')
      say(`Left the states in ${frame}, which Space-Track takes; --frame EME2000 gives its usual frame.`);
    // Page 22 drops these lines too.
    if (firstValue(message, 'USEABLE_START_TIME') ?? firstValue(message, 'USEABLE_STOP_TIME'))
      say('Kept any states outside the usable span, which Space-Track screens like any others.');
    return changeBlocks(message, 'header', (header) => {
      if (header.field('ORIGINATOR')?.text) return [header.node];
      // Page 22: the line is dropped unread.
      say('Wrote ORIGINATOR = UNKNOWN, which Space-Track does not read; --set ORIGINATOR=... names you.');
      return [withValues(header.node, { ORIGINATOR: 'UNKNOWN' })];
    });
  },
  nameParts: [
    {
      keyword: 'NORAD_CAT_ID',
      description:
        "The satellite's catalogue number, or the nine digits that 18 SDS gave it, for the file's name.",
      example: '25544',
      textOf(given, result) {
        const number = given ?? firstValue(result, 'OBJECT_ID') ?? '';
        return /^(?:\d{1,5}|\d{9})$/.test(number) ? number.padStart(5, '0') : undefined;
      },
    },
    {
      keyword: 'OBJECT_NAME',
      description: "The satellite's common name.",
      // An underscore parts the fields of the name.
      textOf: (given) => given?.replaceAll('_', '-'),
    },
    {
      keyword: 'PURPOSE',
      description:
        'Whether the satellite is to fly this ephemeris, or it is for planning a special manoeuvre.',
      choices: ['oper', 'special'],
      isClosed: true,
      textOf(given, _result, { say, isInteractive }) {
        if (given === undefined && isInteractive) return undefined;
        if (given === undefined)
          say('Named the file as operational; --set PURPOSE=special marks one for planning.');
        const purpose = given?.toLowerCase() ?? 'oper';
        return /^(?:oper|operational|special)$/.test(purpose) ? purpose : undefined;
      },
    },
    { keyword: 'REMARK', description: 'Any remark.', textOf: (given = '') => given.replaceAll('_', '-') },
  ],
};
