import { group, text, type GroupOptions } from '../build';
import type { Group, Keyword } from '../table';

export function userDefinedKeyword(): Keyword {
  return text(
    'USER_DEFINED_',
    'A parameter of your own, named by what follows USER_DEFINED_. Its meaning and unit belong in the interface control document.',
    {
      prefix: true,
      repeats: true,
      xml: { element: 'USER_DEFINED', nameAttribute: 'parameter' },
      example: 'WGS-84',
    },
  );
}

/** The optional `<userDefinedParameters>`. Pass `markers` where KVN brackets the block. */
export function userDefined(options: Partial<GroupOptions> = {}): Group {
  return group(
    {
      id: 'userDefinedParameters',
      element: 'userDefinedParameters',
      title: 'user-defined parameters',
      description:
        'Values that the standard has no keyword for. Only a partner who has agreed on them can use them.',
      comments: 'start',
      inXml: { innerComments: true },
      min: 0,
      ...options,
    },
    [userDefinedKeyword()],
  );
}
