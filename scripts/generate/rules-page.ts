import { paragraphs } from '../../server/src/features/markdown';
import type { Rule } from '../../server/src/rules/rule';
import { code, escape, GENERATED, table } from './markdown';

const INTRODUCTION = `Each finding names its rule. To give a rule another severity or turn it off, use the setting
\`ccsdsNav.rules\` or \`rules\` in \`ccsds-nav.json\`.`;

const SEVERITIES = [
  ['error', 'The standard is broken, and a receiver may refuse or misread the message.'],
  [
    'warning',
    'The standard is broken but there is one reading, or the numbers contradict each other or physics.',
  ],
  ['info', 'A harmless habit, or a "should". Reported once a file, with a count.'],
];

/** A rule's heading is its id alone, which makes the id its anchor. */
export function rulesPage(rules: readonly Rule[]): string {
  const sorted = rules.toSorted((a, b) => (a.id < b.id ? -1 : 1));
  const index = sorted.map(({ id, severity, types, docs }) => [
    `[${id}](#${id})`,
    severity,
    types?.join(', ') ?? 'all',
    escape(docs.summary),
  ]);
  return `${paragraphs(
    '# Rules',
    GENERATED,
    INTRODUCTION,
    table(['Severity', 'Meaning'], SEVERITIES),
    table(['Rule', 'Severity', 'Messages', 'Finds'], index),
    ...sorted.map(section),
  )}\n`;
}

function section({ id, severity, types, docs }: Rule): string {
  const { profile, file, xml, good, bad } = docs.example;
  const language = xml || good.startsWith('<') ? 'xml' : 'ccsds-kvn';
  const fenced = (text: string): string => `\`\`\`${language}\n${text.trimEnd()}\n\`\`\``;
  const place = file ? `, in ${code(`examples/${file}`)}${xml ? ' as XML' : ''}` : '';
  return paragraphs(
    `## ${id}`,
    [`**${severity}**`, types?.join(', '), docs.reference].filter(Boolean).join(' · '),
    escape(docs.summary),
    docs.detail,
    `Right${place}${profile ? `, under the [profile](configuration.md#profiles) ${code(JSON.stringify(profile))}` : ''}:`,
    fenced(good),
    bad.trim() ? `Wrong:\n\n${fenced(bad)}` : 'Wrong: leaving that out.',
  );
}
