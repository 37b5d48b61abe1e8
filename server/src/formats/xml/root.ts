/** The attributes of a message's root element (CCSDS 505.0-B-3, 4.3). */
import { isXmlOwn } from '../../reading/attributes';
import { replaceText, type Fix } from '../../reading/edits';
import { newField, type Attribute, type Field } from '../../reading/events';
import type { Report } from '../../reading/observer';
import type { ScannerRuleId } from '../../reading/scanner-rules';
import { versionName } from '../../reading/version';
import { versionsOf } from '../../standards/catalog';
import type { MessageType } from '../../standards/table';
import type { Tag } from './lexer';
import { SCHEMA_INSTANCE } from './syntax';

function addAttribute(tag: Tag, text: string, safe: boolean): Fix {
  const end = tag.attributes?.at(-1)?.end ?? tag.nameSpan.end;
  return { title: `Add ${text}`, safe, edits: [replaceText({ start: end, end }, ` ${text}`)] };
}

export function checkAttributes(
  tag: Tag,
  allowed: readonly string[],
  ruleId: ScannerRuleId,
  report: Report,
): void {
  for (const attribute of tag.attributes ?? []) {
    if (allowed.includes(attribute.name) || isXmlOwn(attribute)) continue;
    const fix = {
      title: 'Remove the attribute',
      safe: false,
      edits: [replaceText({ ...attribute, start: attribute.start - 1 }, '')],
    };
    report(
      ruleId,
      attribute,
      `<${tag.name}> does not take the attribute "${attribute.name}"; remove it.`,
      fix,
    );
  }
}

function checkNamespace(attribute: Attribute, report: Report): void {
  const { name, value, valueSpan } = attribute;
  if (name === 'xmlns' && value !== '') {
    const text = 'The root element should have no default namespace, since the official schemas refuse one.';
    const edits = [replaceText({ ...attribute, start: attribute.start - 1 }, '')];
    report('xml-namespace', attribute, text, { title: 'Remove the default namespace', safe: false, edits });
  } else if (name === 'xmlns:xsi' && value !== SCHEMA_INSTANCE) {
    const edits = [replaceText(valueSpan, SCHEMA_INSTANCE)];
    const fix = { title: 'Correct the namespace', safe: true, edits };
    report('xml-namespace', valueSpan, `The namespace of xsi should be ${SCHEMA_INSTANCE}.`, fix);
  }
}

/** For the outermost element, where the declarations belong. */
export function checkPrefixes(tag: Tag, report: Report): void {
  const attributes = tag.attributes ?? [];
  for (const attribute of attributes) checkNamespace(attribute, report);
  const isDeclared = (prefix: string): boolean =>
    prefix === 'xml' || prefix === 'xmlns' || attributes.some(({ name }) => name === `xmlns:${prefix}`);
  const isUndeclared = (name: string): boolean =>
    name.includes(':') && !isDeclared(name.slice(0, name.indexOf(':')));
  const user = isUndeclared(tag.written)
    ? { ...tag.nameSpan, name: tag.written }
    : attributes.find(({ name }) => isUndeclared(name));
  if (!user) return;
  const [prefix] = user.name.split(':');
  const fixes = prefix === 'xsi' ? [addAttribute(tag, `xmlns:xsi="${SCHEMA_INSTANCE}"`, true)] : [];
  report(
    'undeclared-prefix',
    user,
    `The prefix ${prefix} needs an xmlns:${prefix} attribute to declare it.`,
    ...fixes,
  );
}

function checkId(tag: Tag, name: string, report: Report): void {
  const id = tag.attributes?.find((attribute) => attribute.name === 'id');
  if (!id) {
    report(
      'root-attributes',
      tag.nameSpan,
      `<${tag.name}> needs id="${name}".`,
      addAttribute(tag, `id="${name}"`, true),
    );
  } else if (id.value !== name) {
    const fix = { title: `Change to ${name}`, safe: true, edits: [replaceText(id.valueSpan, name)] };
    report('root-attributes', id, `The id of <${tag.name}> must be ${name}.`, fix);
  }
}

/** Without a version, the message is read as the latest. */
export function readVersion(tag: Tag, type: MessageType, report: Report): Field {
  const name = versionName(type);
  const version = tag.attributes?.find((attribute) => attribute.name === 'version');
  const versions = versionsOf(type);
  if (!tag.broken) {
    checkId(tag, name, report);
    checkAttributes(tag, ['id', 'version'], 'root-attributes', report);
  }
  if (version) return newField(name, version.value.trim(), version, tag.nameSpan, version.valueSpan);
  if (!tag.broken) {
    const fixes = versions.toReversed().map((each) => addAttribute(tag, `version="${each}"`, false));
    report('root-attributes', tag.nameSpan, `<${tag.name}> needs a version attribute.`, ...fixes);
  }
  return newField(name, versions[versions.length - 1], tag, tag.nameSpan, tag.nameSpan);
}
