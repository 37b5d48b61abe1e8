import { expect, test } from 'vitest';
import { converted, example, ruleIds } from '../../support/check';
import { saxesRefusal } from '../../support/values';

const xml = converted(example('ephemeris.oem'), 'xml');
const combined = converted(example('elements.omm').repeat(2), 'xml');

/** Each stands after the first match. */
const PLACES = {
  'before the declaration': /^/,
  'in the prolog': /\?>/,
  'between elements': /<body>/,
  'in a comment': /<COMMENT>Half/,
  'in a start tag': /<ORIGINATOR/,
  'in an end tag': /<\/ORIGINATOR/,
  'in an attribute': /xmlns:ndm="/,
  'in a record that follows others': /<EPOCH>2026-03-14T12:10:00.000<\/EPOCH>/,
  'after the root': /<\/oem>/,
};

const PIECES = [
  ...[' ', '\r', '\f', '\x7f', '\x85', '\u00a0', '\uffff', '🛰', '>', '<', '"', ']]>', ']]', '/', '='],
  ...['&', '&amp;', '&amp', '&AMP;', '&nbsp;', '&#9;', '&#1;', '&#X41;', '&#xD800;', '&#x110000;', '&#;'],
  ...['<!---->', '<!--->', '<!-- a -- b -->', '<!-- a --->', '<!-- <&> -->', '<!a>'],
  ...['<?a?>', '<? a?>', '<??>', '<?a\0?>', '<?xml-model a?>', '<?XML a?>', '<?xml version="1.0"?>'],
  ...['<![CDATA[]]>', '<![CDATA[<&]]]>', '<![cdata[a]]>'],
  ...['<a/>', '<a/ >', '< a/>', '<é/>', '<1/>', '<a></A>', '<a></a >', '<a><b></a></b>'],
  ...[' a="1"', " a = '\"'", ' a', ' a=1', ' a="1"b="2"', ' a="1" a="2"', ' a="<"', ' a=">"', ' a="&"'],
];

test.each(Object.entries(PLACES))('the verdict agrees with saxes %s', (_, place) => {
  const differing = PIECES.filter((piece) => {
    const text = xml.replace(place, (match) => match + piece);
    const isRefused = ruleIds(text).some((id) => id === 'malformed-xml' || id === 'not-a-message');
    return isRefused !== (saxesRefusal(text) !== undefined);
  });
  expect(differing).toEqual([]);
});

test.each([
  ['an element that is not closed', /<\/ndm>/, '<header>$&', true],
  ['a message without its start tag', /<omm .*/, '', true],
  ['an unknown element around a message', /<omm [^]*?<\/omm>/, '<a>$&</a>', false],
])('in <ndm>, the verdict agrees with saxes on %s', (_, from, to, isMalformed) => {
  const text = combined.replace(from, to);
  expect(saxesRefusal(text) !== undefined).toBe(isMalformed);
  expect(ruleIds(text)).toEqual(['unknown-keyword', ...(isMalformed ? ['malformed-xml'] : [])]);
});
