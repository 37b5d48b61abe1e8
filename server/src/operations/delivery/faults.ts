/** What a result still lacks, with the flag that gives it. */
import type { Note } from '../../formats/notes';
import { requestFor, type GivenValues, type Request, type WantedValue } from '../../formats/wanted';
import type { Finding } from '../../rules/findings';
import { allowedBy, type Profile } from '../../rules/profile/profile';
import type { Table } from '../../standards/table';
import { wantedBy, wantedFor } from '../wanted-values';

/** These say what the numbers are, so another value alone would make them wrong. */
const DESCRIBES_DATA =
  /FRAME|^(?:CENTER_NAME|ORBIT_CENTER|TIME_SYSTEM|(?:TRAJ|COV|ATTITUDE)_(?:TYPE|ORDERING)|MAN_COMPOSITION)$/;

const ADVICE: Readonly<Record<string, string | undefined>> = {
  'profile-span': ' --start and --stop choose the span.',
  'profile-step': ' --step, --start and --stop choose the times.',
};

function underProfile(wanted: WantedValue, profile: Profile): WantedValue {
  const { keyword, description } = wanted;
  const [allowed, pattern] = [allowedBy(profile, keyword), profile.patterns?.[keyword]];
  if (allowed) return { ...wanted, choices: allowed, isClosed: true, example: allowed[0] };
  return pattern ? { keyword, description: `${description} It must be ${pattern.expected}.` } : wanted;
}

export function faultsOf(
  error: Finding,
  table: Table,
  profile: Profile,
  given: GivenValues,
): (Note | Request)[] {
  const absent = wantedBy(error, table);
  if (absent.length > 0)
    return absent.map((request) => requestFor(underProfile(request.wanted, profile), request));
  const { start, end, rule, message, keywords: [name] = [] } = error;
  const isRefused = (rule === 'profile-pattern' || rule === 'profile-value') && !DESCRIBES_DATA.test(name);
  const wanted = name !== undefined && (isRefused || name in given) ? wantedFor(name, table) : undefined;
  if (!wanted) return [{ start, end, message: message + (ADVICE[rule] ?? '') }];
  const fault = `${message} --set ${name}=... gives another value.`;
  return [{ start, end, message: fault, wanted: { ...underProfile(wanted, profile), description: message } }];
}
