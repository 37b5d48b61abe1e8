/** The metadata that an OPM, an OMM and an OEM all begin with. */
import { group, text, time, type GroupOptions } from '../build';
import type { Condition, Group, Keyword } from '../table';
import type { Version } from './books';

const FRAME_OF_EPOCH = /^(?:[MT]OE_.+|TEMEOFEPOCH)$/;

const frameNeedsEpoch: Condition = {
  text: 'REF_FRAME is a frame of epoch, such as MOE_EARTH',
  holds: (scope) => {
    const frame = scope.value('REF_FRAME');
    return frame === undefined ? undefined : FRAME_OF_EPOCH.test(frame);
  },
};

export function metadata(
  version: Version,
  options: Partial<GroupOptions>,
  furtherRows: readonly Keyword[] = [],
): Group {
  return group(
    {
      id: 'metadata',
      element: 'metadata',
      title: 'metadata',
      description: 'Names the object, and the centre, frame and time system of the data that follow.',
      comments: 'start',
      ...options,
    },
    [
      text(
        'OBJECT_NAME',
        'The name that people know the object by. Names are not unique, so match objects by OBJECT_ID.',
        {
          required: true,
          example: 'EXAMPLESAT 1',
        },
      ),
      text(
        'OBJECT_ID',
        'Preferably the international designator: launch year, launch number in that year, and letters for the piece.',
        {
          required: true,
          pattern: {
            regex: /^(?:\d{4}-\d{3}[A-Z]{1,3}|UNKNOWN)$/i,
            expected: 'an international designator such as 2024-123A, or UNKNOWN',
            advice: true,
          },
          example: '2024-123A',
        },
      ),
      text(
        'CENTER_NAME',
        'The origin that positions are measured from. A planet and the barycentre of its system are different origins.',
        {
          required: true,
          registries: ['center'],
          example: 'EARTH',
        },
      ),
      text(
        'REF_FRAME',
        'The axes of the orbit data. It fixes only their directions; CENTER_NAME gives the origin.',
        {
          required: true,
          registries: ['celestialFrame'],
          example: 'EME2000',
        },
      ),
      version > 1 &&
        time(
          'REF_FRAME_EPOCH',
          "The instant at which the frame's axes are frozen, for a frame whose name does not imply one.",
          {
            ...(version === 3 && { requiredWhen: frameNeedsEpoch }),
            example: '2000-01-01T12:00:00',
          },
        ),
      text(
        'TIME_SYSTEM',
        'The time scale of every time but CREATION_DATE. With MET or MRT, times are durations since an agreed event.',
        {
          required: true,
          registries: ['timeSystem'],
          example: 'UTC',
        },
      ),
      ...furtherRows,
    ],
  );
}
