/** The name that a profile gives a result. */
import type { GivenValues, WantedValue } from '../../formats/wanted';
import type { Message } from '../../model/message';
import { rowsNamed } from '../../model/rows';
import { rootOf } from '../../model/scoped-block';
import { PLACEHOLDER, UNFIT_FOR_NAME } from '../../rules/profile/file-name';
import { formatTime, parseTime } from '../../values/time';
import { wantedFor } from '../wanted-values';
import type { DeliveryContext, NamePart } from './context';

export function firstValue(message: Message, name: string): string | undefined {
  for (const { path } of rowsNamed(name, message.table.root)) {
    for (const block of rootOf(message).each(path.at(-1)!.id)) {
      const text = block.field(name)?.text;
      if (text) return text;
    }
  }
  return undefined;
}

/** Undefined unless the text is a time. */
function inForm(text: string, form: string): string | undefined {
  const time = parseTime(text);
  if (!time) return undefined;
  const [yyyy, MM, dd, hh, mm, ss] = formatTime(time).split(/[-T:.]/);
  const parts: Record<string, string> = {
    yyyy,
    MM,
    dd,
    hh,
    mm,
    ss,
    DDD: formatTime(time, 'dayOfYear').slice(5, 8),
  };
  return form.replace(/yyyy|MM|DDD|dd|hh|mm|ss/g, (part) => parts[part]);
}

export function keywordsOfName(template = ''): string[] {
  return [...template.matchAll(PLACEHOLDER)].map(([, keyword]) => keyword);
}

/** The name is whole only if nothing is wanted. */
export function fileNameOf(
  template: string,
  result: Message,
  given: GivenValues,
  parts: readonly NamePart[],
  context: DeliveryContext,
): { name: string; wanted: WantedValue[] } {
  const wanted: WantedValue[] = [];
  const name = template.replace(PLACEHOLDER, (_place, keyword: string, form: string | undefined) => {
    const part = parts.find((each) => each.keyword === keyword);
    const value = firstValue(result, keyword) ?? (given[keyword] || firstValue(context.source, keyword));
    const text = part ? part.textOf(value, result, context) : value && form ? inForm(value, form) : value;
    if (text === undefined) {
      const { description, choices, isClosed, example }: Omit<WantedValue, 'keyword'> = part ??
        wantedFor(keyword, result.table) ?? { description: `A part of the file's name, ${template}.` };
      wanted.push({ keyword, description, choices, isClosed, example });
    }
    return (text ?? '').replace(UNFIT_FOR_NAME, '-');
  });
  return { name, wanted };
}
