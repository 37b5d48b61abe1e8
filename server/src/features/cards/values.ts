/** What a value stands for: a frame, a centre, a participant, a mnemonic. */
import { participantOf, PATH_KEYWORDS } from '../../model/views/tracking';
import { explainMnemonic } from '../../standards/nhm/mnemonic';
import { maneuverColumns } from '../../standards/ocm/maneuver-lines';
import { registry, valueKey } from '../../standards/registries';
import type { RegistryName } from '../../standards/registries/names';
import type { Keyword, Scope } from '../../standards/table';
import { bullets, code, escaped, paragraphs } from '../markdown';

/** ANGLE_1 and ANGLE_2 for each ANGLE_TYPE (CCSDS 503.0-B-2, table 3-3). */
const ANGLES: Readonly<Record<string, readonly string[] | undefined>> = {
  AZEL: ['azimuth', 'elevation'],
  RADEC: ['right ascension', 'declination'],
  XEYN: ['X east', 'Y north'],
  XSYE: ['X south', 'Y east'],
};

export type Glossary = ReadonlyMap<string, string>;

export function glossaryNote(glossary: Glossary, name: string): string | undefined {
  const meaning = glossary.get(name);
  return meaning && `**Glossary:** ${escaped(meaning)}`;
}

export function mnemonicFacts(mnemonic: string, glossary: Glossary): string {
  const fields = explainMnemonic(mnemonic).map(
    ({ text, name, meaning }) => `${code(text)} ${name}: ${escaped(meaning)}`,
  );
  return paragraphs(glossaryNote(glossary, mnemonic), bullets(fields));
}

/** As written. */
export function participantName(scope: Scope, number: number | string): string | undefined {
  return scope.all(`PARTICIPANT_${number}`).at(0) || undefined;
}

/** For a TDM keyword such as RECEIVE_FREQ_2. */
export function participantNote(name: string, scope: Scope): string | undefined {
  const number = participantOf(name);
  const participant = number && participantName(scope, number);
  return participant ? `Participant ${number} is ${code(participant)}.` : undefined;
}

/** Undefined but for a TDM's ANGLE_1 and ANGLE_2. */
export function angleName(keyword: string, scope: Scope): string | undefined {
  const at = ['ANGLE_1', 'ANGLE_2'].indexOf(keyword);
  return at < 0 ? undefined : ANGLES[scope.value('ANGLE_TYPE') ?? '']?.[at];
}

/** The column that an entry of a list names. */
function rowNamed(entry: string, keyword: Keyword): Keyword | undefined {
  return keyword.name === 'MAN_COMPOSITION' ? maneuverColumns().get(valueKey(entry)) : undefined;
}

/** Some versions list their time systems and frames in the book, but those mean what the registries say. */
function registriesOf({ name, registries }: Keyword): readonly RegistryName[] {
  if (registries) return registries;
  if (name === 'TIME_SYSTEM') return ['timeSystem'];
  return name.includes('FRAME') ? ['celestialFrame', 'orbitRelativeFrame', 'spacecraftFrame'] : [];
}

/** One value, or one entry of a list, in a sentence of plain text. */
export function meaningOf(value: string, keyword: Keyword): string | undefined {
  for (const known of registriesOf(keyword).map(registry)) {
    if (known.has(value)) return known.describe(value) ?? `A registered ${known.title}.`;
  }
  const row = rowNamed(value, keyword);
  return row && `${row.unit ? `[${row.unit}] ` : ''}${row.description}`;
}

/** Undefined where there is nothing to add to what the keyword says. */
export function valueNote(
  text: string,
  keyword: Keyword,
  scope: Scope,
  glossary: Glossary,
): string | undefined {
  if (keyword.name === 'DEFINE') return mnemonicFacts(text, glossary);
  if (PATH_KEYWORDS.includes(keyword.name) && keyword.pattern?.regex.test(text)) {
    const stops = text.split(',').map((number) => participantName(scope, number) ?? `participant ${number}`);
    return stops.map(code).join(' → ');
  }
  if (keyword.type !== 'list') {
    const meaning = meaningOf(text, keyword);
    return meaning && escaped(meaning);
  }
  const entries = text.split(',', 64).map((entry) => {
    const meaning = meaningOf(entry.trim(), keyword);
    return meaning && `${code(entry.trim())} ${escaped(meaning)}`;
  });
  return bullets(entries) || undefined;
}
