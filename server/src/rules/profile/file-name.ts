/** A file name with places for values: `{OBJECT_NAME}_{START_TIME:yyyyMMdd}.oem`. */
import type { Profile } from './profile';

/** The keyword, and the form of a time. */
export const PLACEHOLDER = /\{([A-Z][A-Z0-9_]*)(?::((?:yyyy|MM|DDD|dd|hh|mm|ss|[-T_])+))?\}/g;

/** What no file name may hold, on any system. */
export const UNFIT_FOR_NAME = /[^ -~]|[\\/:*?"<>|]/g;

const ANY = '\0';

export function isFileNameTemplate(template: string): boolean {
  const name = template.replace(PLACEHOLDER, 'x');
  return name.search(UNFIT_FOR_NAME) < 0 && !/[{}]/.test(name) && /^[^.].*\.\w+$/.test(name);
}

function fitsTemplate(name: string, template: string): boolean {
  const [first, ...rest] = template.replace(PLACEHOLDER, ANY).split(ANY);
  const last = rest.pop();
  if (last === undefined) return name === first;
  let at = first.length;
  for (const literal of rest) {
    const found = name.indexOf(literal, at);
    if (found < 0) return false;
    at = found + literal.length;
  }
  return name.startsWith(first) && name.slice(at).endsWith(last);
}

export function takesName({ fileName, shipped }: Profile, name: string): boolean {
  return shipped?.fileName?.regex.test(name) ?? (fileName === undefined || fitsTemplate(name, fileName));
}
