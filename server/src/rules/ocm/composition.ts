/** MAN_COMPOSITION, as the rules about it see it. */
import type { Block, Field, Span } from '../../reading/events';
import { compositionOf, MANEUVER_TIMES } from '../../standards/ocm/maneuver-lines';
import { entriesOf } from './entries';

interface Composition {
  field: Field;
  names: string[];
  spans: Span[];
  /** Each name's place in the book's tables. */
  ranks: number[];
}

/** Undefined when it is absent or has a name that is not in the tables, which other rules report. */
export function readComposition(block: Block): Composition | undefined {
  const field = block.field('MAN_COMPOSITION');
  const names = compositionOf(block);
  const ranks = names.map((name) => field?.keyword?.values?.indexOf(name) ?? -1);
  if (!field || names.length === 0 || ranks.includes(-1)) return undefined;
  return { field, names, ranks, spans: entriesOf(field).map(({ span }) => span) };
}

/** The first reason why no line can be read by this composition. */
export function compositionFault({ names, spans }: Composition): { at: Span; text: string } | undefined {
  const [time, first] = names;
  if (!MANEUVER_TIMES.includes(time)) {
    return {
      at: spans[0],
      text: `MAN_COMPOSITION must start with TIME_ABSOLUTE or TIME_RELATIVE, not ${time}.`,
    };
  }
  const deploys = (name: string): boolean => name.startsWith('DEPLOY_');
  const fault = (name: string, place: number): string | undefined => {
    if (MANEUVER_TIMES.includes(name))
      return `MAN_COMPOSITION must have only one time, and already has ${time}.`;
    if (names.indexOf(name) < place) return `MAN_COMPOSITION must list ${name} only once.`;
    if (deploys(name) === deploys(first)) return undefined;
    return `${name} cannot share a block with ${first}: deployment and propulsive fields need a block each.`;
  };
  for (let place = 1; place < names.length; place++) {
    const text = fault(names[place], place);
    if (text) return { at: spans[place], text };
  }
  return undefined;
}
