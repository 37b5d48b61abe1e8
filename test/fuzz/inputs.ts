/** Damaged messages, and noise. A text here has one character for each byte, so that any byte can stand in it. */
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { converted, example } from '../support/check';

export const words = (text: string) => text.split('¦').map((word) => Buffer.from(word).toString('latin1'));

const ANYWHERE = [
  ...words(
    ' ¦   ¦\t¦\n¦\r¦\r\n¦\n\r¦\0¦\x1a¦\x1b[2J¦\f¦\u00a0¦\u200b¦\ufeff¦\u2028¦−¦“¦’¦é¦²¦🛰¦\ufffe¦\u0085',
  ),
  ...words('0¦9¦-¦+¦.¦,¦e¦D+03¦e999¦NaN¦Inf¦:¦/¦T¦Z¦+02:00¦_¦=¦[¦]¦(¦)¦&¦<¦>¦"¦\'¦#¦x¦12345678901234567890'),
  ...words('2026-03-14T12:00:00¦2026-073T23:59:60¦14 Mar 2026 12:00¦03/04/2024¦km¦UTC¦MET¦EARTH¦COMMENT'),
  ...['\xe9', '\xa0', '\x93', '\xc3', '\xe2\x80', '\xff'],
];

const PIECES = {
  kvn: words(
    ' [km]¦ [m]¦ (km)¦ [km^2]¦ []¦COMMENT ¦COMMENT a\n¦# a\n¦META_START\n¦META_STOP\n¦DATA_START\n¦DATA_STOP\n¦' +
      'COVARIANCE_START\n¦COVARIANCE_STOP\n¦CCSDS_OPM_VERS = 2.0\n¦CCSDS_OEM_VERS = 1.0\n¦USER_DEFINED_A = 1\n¦' +
      '<<<<<<< a\n¦=======\n¦>>>>>>> b\n¦1 2 3\n¦DEFINE = ACS.IRU1.A.V2\n¦OBJECT = OBJECT2\n¦X =\n',
  ),
  xml: words(
    '<!-- a -->¦<!--¦-->¦--¦<?a b?>¦<?¦?>¦<?xml version="1.0"?>¦<![CDATA[1]]>¦<![CDATA[¦]]>¦<!DOCTYPE a>¦<!¦&amp;¦&#49;¦' +
      '&#x0;¦&#13;¦&#10;¦&#x000000000031;¦&a;¦<a>¦</a>¦<a/>¦</¦/>¦a:¦ a="1"¦ units="m"¦ xsi:nil="true"¦ xmlns="a"¦<ndm>¦</ndm>¦' +
      '<COMMENT>a</COMMENT>¦<COMMENT/>¦<data>¦</data>¦<segment>¦</segment>¦<X>1</X>¦<opm>¦</opm>¦<stateVector>¦×',
  ),
};

function wrapped(xml: string) {
  const message = xml.slice(xml.indexOf('\n') + 1);
  return `<ndm>\n<COMMENT>Two</COMMENT>\n${message}${message}</ndm>\n`;
}

function soundMessages(encoding) {
  const names = readdirSync(join(__dirname, '../../examples')).filter((name) =>
    /^(?!mistakes)[\w-]+\.\w\wm$/.test(name),
  );
  const texts = names.sort().map(example);
  const elements = example('elements.omm');
  if (encoding === 'kvn')
    return [elements, ...texts, elements.repeat(3), example('ephemeris.oem').replaceAll('\n', '\r\n')];
  const xml = converted(elements, 'xml');
  return [
    xml,
    ...texts.map((text) => converted(text, 'xml', { force: true })),
    wrapped(xml),
    converted(example('tracking.tdm'), 'xml', { qualified: true }),
    converted(example('ephemeris.oem'), 'xml').replace(/>\s+</g, '><'),
  ];
}

const splice = (text, start, end, piece) => text.slice(0, start) + piece + text.slice(end);

function around(text, at, pattern) {
  const matches = [...text.matchAll(pattern)];
  const match = matches[at % matches.length];
  return match ? [match.index, match.index + match[0].length] : [0, 0];
}

const LINE = /[^\n]*\n|<[^>]*>(?=<)/g;
const WORD = /[\w.:+-]+/g;
const SEAM = /\b|(?<=>)|(?=<)|^|$/gm;

/** `at` and `to` choose places. */
const CHANGES = {
  insert: (text, { at, piece }) => splice(text, at % (text.length + 1), at % (text.length + 1), piece),
  insertAtSeam: (text, { at, piece }) => splice(text, ...around(text, at, SEAM), piece),
  insertLine: (text, { at, piece }) => splice(text, ...around(text, at, /^/gm), piece),
  erase: (text, { at, to }) =>
    splice(text, at % (text.length + 1), (at % (text.length + 1)) + 1 + (to % 4), ''),
  eraseLine: (text, { at }) => splice(text, ...around(text, at, LINE), ''),
  eraseWord: (text, { at }) => splice(text, ...around(text, at, WORD), ''),
  replaceWord: (text, { at, piece }) => splice(text, ...around(text, at, WORD), piece),
  copyWord: (text, { at, to }) =>
    splice(text, ...around(text, at, WORD), text.slice(...around(text, to, WORD))),
  copyLine: (text, { at, to }) =>
    splice(text, ...around(text, to, /^/gm), text.slice(...around(text, at, LINE))),
  lowerCase(text, { at }) {
    const [start, end] = around(text, at, WORD);
    return splice(
      text,
      start,
      end,
      text.slice(start, end).replace(/[A-Z]/g, (each) => each.toLowerCase()),
    );
  },
  moveLines(text, { at, to }) {
    const [start] = around(text, at, LINE);
    const end = Math.max(start, around(text, at + (to % 3) ** 3, LINE)[1]);
    const rest = splice(text, start, end, '');
    return splice(rest, ...around(rest, to, /^/gm), text.slice(start, end));
  },
  replaceEverywhere(text, { at, piece }) {
    const word = text.slice(...around(text, at, WORD));
    return word.length > 2 ? text.replaceAll(word, piece.length > 1 ? piece : word + piece) : text;
  },
  cutOff: (text, { at }) => text.slice(0, at % (text.length + 1)),
};

export interface Input {
  /** The message before the damage. */
  sound: Uint8Array;
  bytes: Uint8Array;
  /** The element sets that a sound TLE, JSON or CSV was written from. */
  sets?: Record<string, string>[];
}

interface File extends Pick<Input, 'sets'> {
  text: string;
}

const bytesOf = (text) => new Uint8Array(Buffer.from(text, 'latin1'));

/** Each file damaged a little, damaged a lot, or cut off and followed by noise. */
export function damaged(files: fc.Arbitrary<File>, ownPieces: string[]): fc.Arbitrary<Input> {
  const place = fc.noBias(fc.nat(1 << 20));
  const piece = fc.constantFrom(...ANYWHERE, ...ownPieces, ...ownPieces);
  const change = fc.record({ kind: fc.constantFrom(...Object.keys(CHANGES)), at: place, to: place, piece });
  const inputOf = ({ text, sets }: File, after: string) => ({
    sound: bytesOf(text),
    bytes: bytesOf(after),
    sets,
  });
  const changed = (maxLength) =>
    fc.tuple(files, fc.array(change, { minLength: 1, maxLength, size: 'max' })).map(([file, changes]) =>
      inputOf(
        file,
        changes.reduce((before, each) => CHANGES[each.kind](before, each), file.text),
      ),
    );
  const byte = fc.nat(255).map((code) => String.fromCharCode(code));
  // Noise follows the start of a message, or no scanner would see it.
  const noise = fc
    .tuple(files, fc.nat(600), fc.array(fc.oneof(piece, piece, byte), { maxLength: 200, size: 'max' }))
    .map(([file, kept, pieces]) => inputOf(file, file.text.slice(0, kept) + pieces.join('')));
  return fc.oneof(
    { arbitrary: changed(2), weight: 6 },
    { arbitrary: changed(12), weight: 3 },
    { arbitrary: noise, weight: 1 },
  );
}

export function inputs(encoding: 'kvn' | 'xml'): fc.Arbitrary<Input> {
  return damaged(fc.constantFrom(...soundMessages(encoding).map((text) => ({ text }))), PIECES[encoding]);
}
