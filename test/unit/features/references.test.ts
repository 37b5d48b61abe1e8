import { expect, test } from 'vitest';
import { MAX_REFERENCES, mentionAt, mentionsTask } from '../../../server/src/features/references';
import { complete } from '../../../server/src/values/task';
import { example } from '../../support/check';
import { inEncoding, opened, readsAfterEdit, tag, TINY_CHUNKS } from '../../support/navigation';

function mentions({ document, offset }, uses) {
  const mention = mentionAt(document, offset);
  return mention ? complete(mentionsTask(document, mention, { definitions: !uses, uses })) : [];
}

/** The lines found, each with its mention in «». */
function found(text, place, uses = false) {
  const [whole, cut] = [undefined, TINY_CHUNKS].map((tuning) => mentions(opened(text, place, tuning), uses));
  expect(cut).toEqual(whole);
  return whole.map(({ start, end }) => {
    const [before, after] = [text.slice(0, start).split('\n').at(-1), text.slice(end).split('\n')[0]];
    return `${before}«${text.slice(start, end)}»${after}`.replace(/ +/g, ' ').trim();
  });
}

test.each([
  ['tracking.tdm', 'kvn', '1,$02,1', '«PARTICIPANT_2» = EXAMPLESAT 1'],
  ['tracking.tdm', 'kvn', 'RECEIVE_$0DELAY_2', '«PARTICIPANT_2» = EXAMPLESAT 1'],
  ['tracking.tdm', 'kvn', 'TRANSMIT_$0FREQ_1', '«PARTICIPANT_1» = EXAMPLE-GS1'],
  ['tracking.tdm', 'xml', '1,2,$01', '<«PARTICIPANT_1»>EXAMPLE-GS1</PARTICIPANT_1>'],
  ['tracking.tdm', 'xml', '<TRANSMIT_$0FREQ_1', '<«PARTICIPANT_1»>EXAMPLE-GS1</PARTICIPANT_1>'],
  ['hardware.nhm', 'kvn', '\nTHM.$0IRU1', 'DEFINE = «THM.IRU1.TEMP.V2»'],
  ['hardware.nhm', 'xml', '<Keyword>THM.$0IRU1', '<DEFINE>«THM.IRU1.TEMP.V2»</DEFINE>'],
  ['comprehensive.ocm', 'kvn', 'OD-$0073', 'OD_ID = «OD-073»'],
  ['comprehensive.ocm', 'xml', 'OD-$0073', '<OD_ID>«OD-073»</OD_ID>'],
  ['attitude.acm', 'kvn', 'AD-$00002', 'AD_ID = «AD-0002»'],
  ['attitude.acm', 'xml', '<COV_BASIS_ID>AD-$00002', '<AD_ID>«AD-0002»</AD_ID>'],
])('%s in %s: %j is defined by %s', (name, encoding, place, definition) => {
  expect(found(inEncoding(name, encoding), place)).toEqual([definition]);
});

test.each(['PATH_1 = 1,$02', 'PATH_2 = $02,1', 'EPHEMERIS_$0NAME_2 = A'])(
  '%s leads to its participant',
  (line) => {
    const text = example('tracking.tdm').replace(/^PATH.*/m, line.replace('$0', ''));
    expect(found(text, line)).toEqual(['«PARTICIPANT_2» = EXAMPLESAT 1']);
  },
);

test.each([
  ['attitude.acm', 'kvn', '$0AD-0002\nAD_', ['ATT_BASIS_ID = «AD-0002»', 'COV_BASIS_ID = «AD-0002»']],
  ['comprehensive.ocm', 'xml', '<OD_ID>$0', ['<TRAJ_BASIS_ID>«OD-073»</TRAJ_BASIS_ID>']],
  ['tracking.tdm', 'xml', '<PARTICIPANT_$02', expect.arrayContaining(['<PATH>1,«2»,1</PATH>'])],
  ['hardware.nhm', 'xml', '<DEFINE>THM$0', expect.arrayContaining(['<Keyword>«THM.IRU1.TEMP.V2»</Keyword>'])],
])('%s in %s: %j has its uses', (name, encoding, place, uses) => {
  expect(found(inEncoding(name, encoding), place, true)).toEqual(uses);
});

test.each(['ANGLE_$01', 'TRANSMIT_$0BAND', 'EXAMPLE-$0FDS'])('%s refers to nothing', (place) => {
  expect(found(example('tracking.tdm'), place)).toEqual([]);
});

test("a participant's uses are those of its own segment", () => {
  const text = example('tracking.tdm');
  expect(found(text, 'PARTICIPANT_$01', true)).toEqual([
    'PATH = «1»,2,1',
    'PATH = 1,2,«1»',
    '«TRANSMIT_FREQ_1» = 2026-03-14T08:00:00 2062666667.0',
  ]);
  const second = /PARTICIPANT_1.*\nMETA_STOP/.exec(text)[0];
  expect(found(text, `$0${second}`, true)).toEqual([]);
});

test('previous and next ids lead to blocks of their own kind, in their own message', () => {
  const block = (kind, ...lines) => [`${kind}_START`, ...lines, `${kind}_STOP\n`].join('\n');
  const text = `CCSDS_OCM_VERS = 3.0\n${[
    block('META'),
    block('TRAJ', 'TRAJ_ID = A', 'TRAJ_NEXT_ID = B'),
    block('TRAJ', 'TRAJ_ID = B', 'TRAJ_PREV_ID = A'),
    block('COV', 'COV_ID = A'),
  ].join('')}`.repeat(2);
  expect(found(text, 'NEXT_ID = $0B')).toEqual(['TRAJ_ID = «B»']);
  expect(found(text, 'TRAJ_ID = $0A', true)).toEqual(['TRAJ_PREV_ID = «A»']);
});

test('an id is the same in any case, and with a blank for an underscore', () => {
  const text = example('comprehensive.ocm').replace('OD-073', 'od 73').replace('OD-073', 'OD_73');
  expect(found(text, 'od $073')).toEqual(['OD_ID = «OD_73»']);
});

test('neither the reading nor the answer grows with the file', () => {
  const [head] = example('hardware.nhm').split('DATA_START');
  const [small, large] = [4000, 32_000].map((count) => {
    const records = Array.from({ length: count }, (_, at) => `THM.IRU1.TEMP.V2 = ${tag(at)} 21.4 27.9\n`);
    const place = opened(`${head}DATA_START\n${records.join('')}DATA_STOP\n`, '\nTHM.$0IRU1');
    return readsAfterEdit(place.document, () => {
      expect(mentions(place, false)).toHaveLength(1);
      expect(mentions(place, true)).toHaveLength(MAX_REFERENCES);
    });
  });
  expect(large).toBeLessThanOrEqual(small + 2);
});
