/** Values, units and attributes. */
import { elementOf } from '../../formats/xml/dialect';
import { escapeAttribute } from '../../formats/xml/references';
import { PATH_KEYWORDS } from '../../model/views/tracking';
import type { Block } from '../../reading/events';
import { route } from '../../reading/routes';
import { rightUnitsList, UNITS_LISTS } from '../../rules/ocm/units-list';
import type { OfferedValues } from '../../rules/rule-set';
import { isTime, timeSystemOf } from '../../rules/values/time-system';
import { HARDWARE, SYSTEMS } from '../../standards/nhm/codes';
import { parseMnemonic } from '../../standards/nhm/mnemonic';
import { MANEUVER_TIMES } from '../../standards/ocm/maneuver-lines';
import { registry } from '../../standards/registries';
import type { Encoding, Keyword, Table } from '../../standards/table';
import { PARTICIPANT_NUMBERS } from '../../standards/tdm/participants';
import { isElapsedSystem } from '../../values/time';
import { meaningOf, mnemonicFacts, participantName, type Glossary } from '../cards/values';
import { escaped } from '../markdown';
import { literal } from '../templates/placeholders';
import type { Context } from './context';
import { namesParticipant, quotesSolution, type Declared } from './declared';
import { exampleFor } from './examples';
import type { AttributeSite, UnitSite, ValueSite } from './site';
import type { Suggestion } from './suggestion';

type Choice = Pick<Suggestion, 'label' | 'detail' | 'documentation' | 'leadsOn'>;

export interface ValueOptions {
  glossary: Glossary;
  offeredValues: OfferedValues;
  /** In UTC, to the second. */
  now: string;
  /** The user asked for suggestions, rather than typed a character. */
  isInvoked: boolean;
  /** What the keyword may quote from the rest of the message. */
  declared: readonly Declared[];
}

function isTakenFromMessage({ name }: Keyword): boolean {
  return PATH_KEYWORDS.includes(name) || UNITS_LISTS.includes(name) || quotesSolution(name);
}

export function hasSuggestedValues(keyword: Keyword): boolean {
  const { name, values, registries, suggestions } = keyword;
  return (
    !!(values ?? registries ?? suggestions) ||
    isTime(keyword) ||
    name === 'DEFINE' ||
    isTakenFromMessage(keyword)
  );
}

export function shownUnit(
  { unit, unitRequired }: Keyword,
  { syntax }: Table,
  encoding: Encoding,
): string | undefined {
  return encoding === 'xml' || unitRequired || syntax.units !== 'forbidden' ? unit : undefined;
}

function innermost({ chain }: Context): Block {
  return chain[chain.length - 1];
}

/** Of the rows that go by that name, the one that best follows what stands before the cursor. */
function keywordNamed(name: string, context: Context): Keyword | undefined {
  const { plan, previous, record } = context;
  if (record && previous.node.kind === 'records') {
    const columns = previous.node.layouts(innermost(context)).flatMap((layout) => layout.columns);
    return columns.find((column) => elementOf(column) === name);
  }
  const slots = plan.fields.get(name) ?? plan.prefixed.filter((slot) => name.startsWith(slot.name));
  const cost = (at: number): number =>
    Math.min(route(plan, previous, slots[at]).cost, Number.MAX_SAFE_INTEGER);
  return slots[[...slots.keys()].sort((a, b) => cost(a) - cost(b))[0]]?.keyword;
}

/** Those of a list before the one that is being typed. */
function earlierEntries(value: string): string[] {
  return value
    .split(',')
    .slice(0, -1)
    .map((entry) => entry.trim());
}

function timeChoices(keyword: Keyword, context: Context, now: string): Choice[] {
  const system = timeSystemOf(keyword, innermost(context), context.plan.table);
  if (isElapsedSystem(system)) return [];
  return [{ label: now, detail: (system ?? 'UTC') === 'UTC' ? 'now' : `now in UTC, not ${system}` }];
}

function vocabulary(keyword: Keyword, earlier: readonly string[], context: Context): Choice[] {
  const { values = [], suggestions = [], registries = [] } = keyword;
  let all = [...values, ...suggestions, ...registries.flatMap((name) => registry(name).values)];
  if (keyword.name === 'MAN_COMPOSITION') {
    const later = all.slice(all.indexOf(earlier[earlier.length - 1]) + 1);
    all = earlier.length === 0 ? MANEUVER_TIMES : later.filter((name) => !MANEUVER_TIMES.includes(name));
  }
  // The other object of a conjunction has taken one of the two labels.
  const taken = keyword.name === 'OBJECT' ? context.chain[0].all('OBJECT') : earlier;
  const usual = [keyword.default, keyword.example]
    .filter((value) => value !== undefined)
    .filter((value) => all.includes(value));
  return [...new Set([...usual, ...all])]
    .filter((value) => !taken.includes(value))
    .map((label) => {
      const meaning = meaningOf(label, keyword);
      return {
        label,
        detail: label === keyword.default ? 'default' : undefined,
        documentation: meaning && escaped(meaning),
      };
    });
}

function mnemonicChoices(typed: string, block: Block, glossary: Glossary): Choice[] {
  const agreed = [...glossary.keys()]
    .filter((name) => parseMnemonic(name).mnemonic && !block.all('DEFINE').includes(name))
    .map((label) => ({ label, detail: 'glossary', documentation: mnemonicFacts(label, glossary) }));
  const [system, ...rest] = typed.split('.');
  const codes = Object.entries([SYSTEMS, HARDWARE].at(rest.length) ?? {}).map(([code, detail]) =>
    rest.length === 0
      ? { label: `${code}.`, detail, leadsOn: true }
      : { label: `${system}.${code}1.`, detail },
  );
  return [...agreed, ...codes];
}

function choicesFor(keyword: Keyword, site: ValueSite, context: Context, options: ValueOptions): Choice[] {
  const block = innermost(context);
  const earlier = earlierEntries(site.value.toUpperCase());
  if (PATH_KEYWORDS.includes(keyword.name)) {
    return PARTICIPANT_NUMBERS.map((number) => ({
      label: String(number),
      detail: participantName(block, number),
    })).filter(({ label, detail }) => detail && label !== earlier.at(-1));
  }
  if (earlier.length > 0 && keyword.type !== 'list') return [];
  if (UNITS_LISTS.includes(keyword.name)) {
    const label = earlier.length === 0 && rightUnitsList(keyword.name, block);
    return label ? [{ label, detail: 'of the columns' }] : [];
  }
  if (quotesSolution(keyword.name))
    return options.declared.map(({ name, text }) => ({ label: text, detail: name }));
  if (keyword.name === 'DEFINE') return mnemonicChoices(site.typed, block, options.glossary);
  if (namesParticipant(keyword.name)) {
    const here = PARTICIPANT_NUMBERS.map((number) => participantName(block, number));
    const others = options.declared.filter(({ text }) => !here.includes(text));
    return others.map(({ text }) => ({ label: text, detail: 'in another segment' }));
  }
  return isTime(keyword) ? timeChoices(keyword, context, options.now) : vocabulary(keyword, earlier, context);
}

/** The time after a TDM keyword or NHM mnemonic, and the mnemonic of an XML record. Undefined for anything else. */
function recordChoices(
  { name, value }: ValueSite,
  context: Context,
  options: ValueOptions,
): Choice[] | undefined {
  const { plan, record, lastTime } = context;
  const records = plan.records.at(0)?.node;
  const layouts = records?.layouts(innermost(context)) ?? [];
  if (record && name === records?.keyElement)
    return layouts.map(({ key }) => ({ label: key!, documentation: mnemonicFacts(key!, options.glossary) }));
  const layout = plan.encoding === 'kvn' && layouts.find(({ key }) => key === name);
  if (!layout) return undefined;
  const before = lastTime ? [{ label: lastTime, detail: 'as the record before' }] : [];
  return /\s/.test(value) ? [] : [...before, ...timeChoices(layout.columns[0], context, options.now)];
}

export function asValues(
  choices: readonly Choice[],
  encoding: Encoding,
  lead = '',
  trail = '',
): Suggestion[] {
  return choices.map((choice) => {
    const text = literal(encoding === 'xml' ? escapeAttribute(choice.label) : choice.label);
    return { ...choice, kind: 'value', snippet: lead + text + (choice.leadsOn ? '' : trail) };
  });
}

function underProfiles(
  choices: Choice[],
  site: ValueSite,
  { plan }: Context,
  options: ValueOptions,
): Choice[] {
  const byLabel = new Map(choices.map((choice) => [choice.label, choice]));
  const earlier = earlierEntries(site.value);
  return options
    .offeredValues(site.name, plan.table, [...byLabel.keys()])
    .flatMap((label) => byLabel.get(label) ?? (earlier.includes(label) ? [] : { label, detail: 'profile' }));
}

/** Undefined if the name is not that of anything with a value. */
export function valueSuggestions(
  site: ValueSite,
  context: Context,
  options: ValueOptions,
): Suggestion[] | undefined {
  const { encoding, records } = context.plan;
  const keyword = keywordNamed(site.name, context);
  const choices =
    recordChoices(site, context, options) ?? (keyword && choicesFor(keyword, site, context, options));
  const holdsText =
    site.name === 'COMMENT' || records.some(({ node }) => node.form === 'line' && node.element === site.name);
  if (!choices) return holdsText ? [] : undefined;
  // Where the message decides the value, an example of another would be wrong.
  const isDecided = keyword && choices.length > 0 && (keyword.values || isTakenFromMessage(keyword));
  const isWanted = options.isInvoked && site.value === '' && !isDecided;
  const example = isWanted && keyword ? exampleFor(keyword, context) : undefined;
  const isNew = example !== undefined && !choices.some(({ label }) => label === example);
  const all = isNew ? [...choices, { label: example, detail: 'example' }] : choices;
  return asValues(underProfiles(all, site, context, options), encoding, site.lead, site.trail);
}

/** Undefined if the keyword shows no unit, since a text may have brackets of its own. */
export function unitSuggestions({ name }: UnitSite, context: Context): Suggestion[] | undefined {
  const { table, encoding } = context.plan;
  const keyword = keywordNamed(name, context);
  const unit = keyword && shownUnit(keyword, table, encoding);
  const label = encoding === 'xml' ? `units="${unit}"` : `[${unit}]`;
  return unit ? [{ label, kind: 'unit', snippet: label }] : undefined;
}

export function attributeSuggestions(
  { name, attribute }: AttributeSite,
  context: Context,
  glossary: Glossary,
): Suggestion[] {
  const keyword = keywordNamed(name, context);
  if (attribute === 'units')
    return keyword?.unit ? [{ label: keyword.unit, kind: 'unit', snippet: keyword.unit }] : [];
  if (!keyword || attribute !== keyword.xml?.nameAttribute) return [];
  const agreed = [...glossary].filter(([key]) => key.startsWith(keyword.name));
  const choices = keyword.prefix
    ? agreed.map(([key, meaning]) => ({
        label: key.slice(keyword.name.length),
        documentation: escaped(meaning),
      }))
    : (keyword.names ?? [keyword.name]).map((label) => ({ label }));
  return asValues(choices, 'xml');
}
