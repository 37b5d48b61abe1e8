/** Force and a configuration can each let an error into the result. A receiver knows of neither, so it is told. */
import { allRules } from '../../rules';
import { RuleSet } from '../../rules/rule-set';
import type { Encoding } from '../../standards/table';
import { onFirstUse } from '../../values/memo';
import type { Note } from '../notes';

const standardRules = onFirstUse(() => new RuleSet());

/** The rules as a receiver has them. They are `rules` themselves where those let no error pass. */
export function receiversRules(rules: RuleSet): RuleSet {
  const isLenient = allRules.some(
    (rule) =>
      rule.severity === 'error' &&
      (!rules.rule(rule.id) || rules.severityOf(rule) !== 'error' || rules.acceptedOf(rule)),
  );
  return isLenient ? standardRules() : rules;
}

export function carriedOver(errors: readonly Note[], to: Encoding): Note[] {
  const judge = to === 'xml' ? 'the schema or a receiver' : 'a receiver';
  return errors.map(({ start, end, message }) => ({
    start,
    end,
    message: `${message} It is converted all the same, so ${judge} may refuse the result.`,
  }));
}
