/** The fixes that several rules offer. */
import { insertAfter, remove, replaceText, setValue, type Fix } from '../reading/edits';
import type { Field, Span } from '../reading/events';

export function changeValue(field: Field, text: string, safe: boolean): Fix {
  return { title: `Change to ${text}`, safe, edits: [setValue(field, text)] };
}

/** For the name of a frame or the like. Never safe, since the data are not converted. */
export function relabel(field: Field, text: string): Fix {
  return { title: `Relabel as ${text}`, safe: false, edits: [setValue(field, text)] };
}

/** In XML a name stands twice, in the start tag and in the end tag. */
export function changeName(spans: readonly Span[], name: string, safe: boolean): Fix {
  return { title: `Change to ${name}`, safe, edits: spans.map((span) => replaceText(span, name)) };
}

export function insertField(after: Field, name: string, text: string): Fix {
  const edits = [insertAfter(after, [{ kind: 'field', name, element: name, text }])];
  return { title: `Insert ${name} = ${text}`, safe: false, edits };
}

/** Never safe: a value is lost, and even an empty line may be one that a receiver counts on. */
export function removeField(field: Field): Fix {
  return { title: `Remove ${field.name}`, safe: false, edits: [remove(field)] };
}

export function keepAsComment(field: Field): Fix {
  const text = `${field.written} = ${field.text}${field.unit === undefined ? '' : ` [${field.unit}]`}`;
  return {
    title: 'Keep it as a comment',
    safe: false,
    edits: [insertAfter(field, [{ kind: 'comment', text }]), remove(field)],
  };
}

/** Never safe: the numbers that it was computed from may be the wrong ones. */
export function setTo(field: Field, text: string): Fix {
  return { title: `Set ${field.name} to ${text}`, safe: false, edits: [setValue(field, text)] };
}
