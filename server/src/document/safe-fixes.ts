/** Which fixes are made without asking, and how often that is repeated. Files and open documents share it. */
import { kvnSpeller } from '../formats/kvn/speller';
import { readBytes, type Source } from '../formats/source';
import { xmlSpeller } from '../formats/xml/speller';
import type { Fix } from '../reading/edits';
import { spellAll } from '../reading/spell';
import { Surroundings, type Replacement } from '../reading/surroundings';
import { Findings, fixableCount, type Finding } from '../rules/findings';
import type { RuleSet } from '../rules/rule-set';
import type { Encoding } from '../standards/table';
import { decode, toUtf8 } from '../values/bytes';
import type { Task } from '../values/task';

/** Fixes that undo one another would otherwise never end. */
const MAX_PASSES = 30;
const MALFORMED = 'malformed-xml';

export interface FixChoice {
  rules: RuleSet;
  /** Fix only what these rules find. */
  only?: readonly string[];
}

export function replacementsFor(source: Source, encoding: Encoding): (fix: Fix) => Replacement[] {
  const around = new Surroundings((start, end) => readBytes(source, start, end));
  return (fix) => spellAll(fix.edits, encoding === 'kvn' ? kvnSpeller : xmlSpeller, around);
}

function safeFixOf({ fixes }: Finding): Fix | undefined {
  return fixes.find((fix) => fix.safe);
}

function isChosen(rule: string, { rules, only }: FixChoice): boolean {
  return (only?.includes(rule) ?? true) && !rules.rule(rule)?.hasNoFix;
}

function hasChosenFix(finding: Finding, choice: FixChoice): boolean {
  return isChosen(finding.rule, choice) && fixableCount(finding) > 0;
}

/** Where the structure is a guess, no fix that rests on it is safe. */
function blursStructure(finding: Finding, encoding: Encoding): boolean {
  const { rule } = finding;
  if (encoding === 'kvn') return rule === 'merge-conflict';
  return (rule === MALFORMED || rule === 'unbalanced-block') && !safeFixOf(finding);
}

/** How many of a file's findings, or of those that are `wanted`, the safe fixes would mend. */
export function mendableCount(
  findings: readonly Finding[],
  encoding: Encoding,
  wanted: (finding: Finding) => boolean = () => true,
): number {
  const isBlurred = findings.some((finding) => blursStructure(finding, encoding));
  return findings
    .filter((finding) => wanted(finding) && (!isBlurred || finding.rule === MALFORMED))
    .reduce((sum, finding) => sum + fixableCount(finding), 0);
}

/** As a move to where the item already stands does. Made again and again, it would keep the passes going. */
function changesNothing(source: Source, parts: readonly Replacement[]): boolean {
  const growth = parts.reduce((sum, { start, end, text }) => sum + toUtf8(text).length - (end - start), 0);
  if (growth !== 0) return false;
  const [{ start }] = parts;
  const between = (from: number, to: number): string => decode(readBytes(source, from, to));
  const after = parts.map((part, at) => between(parts[at - 1]?.end ?? start, part.start) + part.text);
  return after.join('') === between(start, parts[parts.length - 1].end);
}

/** Picks, slice by slice, the safe fixes that do not touch one another. The others wait for the next pass. */
export class FixPass {
  fixed = 0;
  private reach = -1;
  private readonly spell: (fix: Fix) => Replacement[];

  constructor(
    private readonly source: Source,
    private readonly encoding: Encoding,
    private readonly choice: FixChoice,
    private isMalformed: boolean,
  ) {
    this.spell = replacementsFor(source, encoding);
  }

  /** Whether a slice matters to it, going by the findings that are shown of that. */
  concerns(shown: readonly Finding[]): boolean {
    return shown.some((each) => hasChosenFix(each, this.choice) || blursStructure(each, this.encoding));
  }

  /** To collect a slice's findings in. */
  newSlice(): Findings {
    return new Findings(undefined, (rule) => isChosen(rule, this.choice));
  }

  /** Slices must come in order. */
  take(slice: Findings, patcher: { replace(replacement: Replacement): void }): void {
    const findings = slice.list();
    this.isMalformed ||= findings.some((finding) => blursStructure(finding, this.encoding));
    const spelled = findings
      .filter(({ rule }) => isChosen(rule, this.choice) && (!this.isMalformed || rule === MALFORMED))
      .flatMap((finding) => safeFixOf(finding) ?? [])
      .map(this.spell)
      .filter((parts) => parts.length > 0)
      .sort((a, b) => a[0].start - b[0].start);
    for (const parts of spelled) {
      if (parts[0].start <= this.reach || changesNothing(this.source, parts)) continue;
      for (const part of parts) patcher.replace(part);
      this.reach = parts[parts.length - 1].end;
      this.fixed++;
    }
  }
}

export interface Checked {
  source: Source;
  encoding: Encoding | undefined;
  findings: Finding[];
}

export interface Fixed {
  /** How many fixes were made. */
  fixed: number;
  /** None was, because they left more errors: the file is so damaged that its structure was a wrong guess. */
  areWithheld: boolean;
}

function errorCount({ findings }: Checked): number {
  return findings.reduce((sum, { severity, count }) => sum + (severity === 'error' ? count : 0), 0);
}

/** Repeats until no safe fix is left. `carryOut` makes a pass's fixes, if it has any, and checks the result. */
export function* passesTask<State extends Checked>(
  before: State,
  choice: FixChoice,
  carryOut: (pass: FixPass, state: State, encoding: Encoding) => Task<State>,
): Task<State & Fixed> {
  let [state, fixed] = [before, 0];
  for (let count = 0; count < MAX_PASSES; count++) {
    const { source, encoding, findings } = state;
    if (!encoding || !findings.some((finding) => hasChosenFix(finding, choice))) break;
    const isMalformed = findings.some((finding) => blursStructure(finding, encoding));
    const pass = new FixPass(source, encoding, choice, isMalformed);
    state = yield* carryOut(pass, state, encoding);
    if (pass.fixed === 0) break;
    fixed += pass.fixed;
  }
  const areWithheld = errorCount(state) > errorCount(before);
  return areWithheld ? { ...before, fixed: 0, areWithheld } : { ...state, fixed, areWithheld };
}
