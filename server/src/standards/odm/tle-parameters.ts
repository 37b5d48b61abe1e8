/** The block of an OMM that holds the rest of a two-line element set. */
import { atMostOne, exactlyOne, group, hasValue, integer, number, text, type KeywordOptions } from '../build';
import type { Condition, Group } from '../table';
import type { Version } from './books';
import { SGP_THEORIES, SGP4_THEORIES, TLE_THEORIES } from './theories';

function theoryIs(...theories: string[]): Condition {
  return hasValue('MEAN_ELEMENT_THEORY', ...theories);
}

/** Silent when the keyword's alternative is written, so that the wrong one of a pair is one finding. */
function unlessGiven(alternative: string, condition: Condition): Condition {
  return {
    text: condition.text,
    holds: (scope) => (scope.has(alternative) ? undefined : condition.holds(scope)),
  };
}

/** Table 4-3 says nothing of theories that no two-line element set uses. */
function amongTleTheories(...theories: string[]): Condition {
  const condition = theoryIs(...theories);
  const isTle = theoryIs(...TLE_THEORIES);
  const others = TLE_THEORIES.filter((theory) => !theories.includes(theory));
  return {
    text: others.length === 1 ? `MEAN_ELEMENT_THEORY is not ${others[0]}` : condition.text,
    holds: (scope) => (isTle.holds(scope) ? condition.holds(scope) : undefined),
  };
}

/** The schemas want the keyword whatever the theory. */
const ALWAYS_IN_XML: KeywordOptions = { inXml: { required: true, requiredWhen: undefined } };

/** One of a pair that shares a place in the third issue; its schema always wants one of the two. */
function paired(
  alternative: string,
  requiredBy: readonly string[],
  allowedBy: readonly string[],
): KeywordOptions {
  return {
    requiredWhen: unlessGiven(alternative, theoryIs(...requiredBy)),
    allowedWhen: unlessGiven(alternative, amongTleTheories(...allowedBy)),
    inXml: { requiredWhen: undefined },
  };
}

export function tleParameters(version: Version): Group {
  const hasPairs = version === 3;
  const inOlderXml = version === 2 ? ALWAYS_IN_XML : {};
  const derivativeTheories = version === 2 ? ['SGP'] : ['SGP', 'PPT3'];
  const ephemerisTypes =
    version === 2
      ? '1 SGP, 2 SGP4, 3 SDP4, 4 SGP8, 5 SDP8'
      : '0 SGP, 2 SGP4, 3 PPT3, 4 SGP4-XP, 6 special perturbations';
  return group(
    {
      id: 'tleParameters',
      element: 'tleParameters',
      title: 'TLE parameters',
      description: 'The fields of a two-line element set that are not orbital elements.',
      comments: 'start',
      min: 0,
      requiredWhen: theoryIs(...(hasPairs ? [...TLE_THEORIES, 'PPT3'] : SGP_THEORIES)),
      ...(hasPairs && {
        constraints: [atMostOne('BSTAR', 'BTERM'), atMostOne('MEAN_MOTION_DDOT', 'AGOM')],
        inXml: { constraints: [exactlyOne('BSTAR', 'BTERM'), exactlyOne('MEAN_MOTION_DDOT', 'AGOM')] },
      }),
    },
    [
      integer(
        'EPHEMERIS_TYPE',
        `A code for the propagator, which public catalogues mostly leave at 0. One coding: ${ephemerisTypes}.`,
        {
          default: '0',
          example: '0',
        },
      ),
      text(
        'CLASSIFICATION_TYPE',
        'The letter after the catalogue number in a TLE: commonly U for unclassified, S for secret.',
        {
          default: 'U',
          suggestions: ['U', 'S'],
          example: 'U',
        },
      ),
      integer(
        'NORAD_CAT_ID',
        'The number in the US satellite catalogue. It may have nine digits, where a TLE has room for five.',
        {
          requiredWhen: theoryIs(...SGP_THEORIES),
          range: { min: 0, max: 999_999_999 },
          ...inOlderXml,
          example: '99123',
        },
      ),
      integer(
        'ELEMENT_SET_NO',
        'Counts the sets issued for this object. It can skip or repeat, so tell the newest set by EPOCH.',
        {
          // Only the schemas hold it to the four digits of a TLE.
          inXml: { range: { min: 0, max: 9999 }, required: version === 2 },
          example: '512',
        },
      ),
      integer('REV_AT_EPOCH', 'The revolutions made since launch, at EPOCH.', {
        range: { min: 0 },
        ...inOlderXml,
        example: '8934',
      }),
      number(
        'BSTAR',
        "SGP4's drag term, in inverse Earth radii. It is fitted and absorbs other forces too, so it can be negative.",
        {
          unit: '1/ER',
          ...(hasPairs
            ? paired('BTERM', SGP4_THEORIES, SGP_THEORIES)
            : { requiredWhen: theoryIs(...SGP4_THEORIES), ...ALWAYS_IN_XML }),
          example: '0.000087',
        },
      ),
      hasPairs &&
        number(
          'BTERM',
          "SGP4-XP's drag term, in place of BSTAR: the drag coefficient times the area, over the mass.",
          {
            unit: 'm**2/kg',
            ...paired('BSTAR', ['SGP4-XP'], ['SGP4-XP']),
            example: '0.0109',
          },
        ),
      number(
        'MEAN_MOTION_DOT',
        'How fast drag raises the mean motion. A TLE holds half the derivative here. SGP4 ignores it.',
        {
          unit: 'rev/day**2',
          requiredWhen: theoryIs(...derivativeTheories),
          ...ALWAYS_IN_XML,
          example: '0.0000035',
        },
      ),
      number(
        'MEAN_MOTION_DDOT',
        'The second derivative of the mean motion, of which a TLE holds a sixth. It is nearly always zero, and SGP4 ignores it.',
        {
          unit: 'rev/day**3',
          ...(hasPairs
            ? paired('AGOM', derivativeTheories, SGP_THEORIES)
            : { requiredWhen: theoryIs(...derivativeTheories), ...ALWAYS_IN_XML }),
          example: '0.0',
        },
      ),
      hasPairs &&
        number(
          'AGOM',
          "SGP4-XP's solar pressure term, in place of MEAN_MOTION_DDOT: the reflectivity times the area, over the mass.",
          {
            unit: 'm**2/kg',
            ...paired('MEAN_MOTION_DDOT', ['SGP4-XP'], ['SGP4-XP']),
            example: '0.0145',
          },
        ),
    ],
  );
}
