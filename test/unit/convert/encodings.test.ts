/** Between KVN and XML: combined files, qualified elements, drafts, unknown versions and user-defined parameters. */
import { describe, expect, test } from 'vitest';
import { conversion, converted, example, findings, fixed, ruleIds } from '../../support/check';
import { contentOf, parseXml } from '../../support/plain-reader';

const lines = (kvn: string) =>
  kvn
    .split('\n')
    .map((line) => line.trim().replace(/ +/g, ' '))
    .filter(Boolean);
const notices = (text: string, to: string) => conversion(text, to).notices.map(({ message }) => message);

const opm = example('orbit.opm');
const cdm = example('conjunction.cdm');

describe('a combined message', () => {
  const files = [
    ...['orbit.opm', 'tracking.tdm', 'conjunction.cdm', 'attitude.acm', 'reentry.rdm', 'comprehensive.ocm'],
    ...['elements.omm', 'elements.omm', 'ephemeris.oem', 'attitude.apm', 'attitude.aem'],
  ];
  const kvn = files.map(example).join('');
  const plain = converted(kvn, 'xml');
  const qualified = converted(kvn, 'xml', { qualified: true });

  test('holds the messages of a KVN file in their order', () => {
    const root = parseXml(plain);
    expect(root.name).toBe('ndm');
    expect(root.children.map(({ name }) => name)).toEqual(files.map((file) => file.slice(-3)));
    expect(notices(kvn, 'xml')).toEqual([]);
  });

  test('when qualified, has the prefix on all but its root', () => {
    expect(qualified.match(/<(?!ndm:)\w+/g)).toEqual(['<ndm']);
    expect(converted(qualified, 'xml')).toBe(plain);
  });

  test.for([
    ['unqualified', plain],
    ['qualified', qualified],
    ['with another prefix', qualified.replace(/(<\/?)ndm:/g, '$1nav:').replace('xmlns:ndm', 'xmlns:nav')],
    ['with a prefix on its root', qualified.replace(/(<\/?)ndm([ >])/g, '$1ndm:ndm$2')],
    ['with a default namespace', plain.replace('xmlns:ndm', 'xmlns')],
  ])('comes back to KVN: %s', ([, xml]) => {
    expect(findings(xml).filter(({ severity }) => severity === 'error')).toEqual([]);
    expect(lines(converted(xml, 'kvn'))).toEqual(lines(kvn));
  });

  test('gives its own id and comments to the first message, and says so', () => {
    const own = '<MESSAGE_ID>SET-1</MESSAGE_ID><COMMENT>Of the set</COMMENT>';
    const xml = plain.replace('<opm ', `${own}<opm `);
    expect(lines(converted(xml, 'kvn')).slice(1, 3)).toEqual([
      'COMMENT MESSAGE_ID = SET-1',
      'COMMENT Of the set',
    ]);
    expect(notices(xml, 'kvn')).toHaveLength(2);
  });

  test('says when its versions share no schema', () => {
    const older = opm.replace('= 3.0', '= 2.0').replace(/^MESSAGE_ID.*\n/m, '');
    expect(notices(opm + older, 'xml')).toEqual([expect.stringMatching(/^OPM 3.0 and OPM 2.0 do not share/)]);
    expect(notices(opm + example('hardware.nhm'), 'xml')).toHaveLength(1);
    expect(notices(older + older, 'xml')).toEqual([]);
    expect(notices(opm + older, 'kvn')).toEqual([]);
  });
});

describe('a draft', () => {
  const ocm = example('comprehensive.ocm');
  const draftOcm = ocm
    .replace('META_START\n', '$&CLASSIFICATION = PUBLIC\n')
    .replace('OD_EPOCH_EIGINT', 'OD_EPOCH_EIGMED');

  test.for([
    ['CDM', example('conjunction-2011-draft.cdm'), '<CDM_FOR>'],
    ['OCM', draftOcm, '<covar>'],
  ])('%s has one notice in either encoding, and keeps its own names', ([, kvn, element]) => {
    const xml = converted(kvn, 'xml');
    expect([ruleIds(kvn), ruleIds(xml)]).toEqual([['draft-format'], ['draft-format']]);
    expect(xml).toContain(element);
    expect(lines(converted(xml, 'kvn'))).toEqual(lines(kvn));
  });

  test.for([
    ['OBJECT_NUMBER', cdm, /OBJECT_DESIGNATOR/],
    ['OBJECT_NUMBER', converted(cdm, 'xml'), /OBJECT_DESIGNATOR(?=>)(?<!(?:OBJECT_DESIGNATOR.*){3})/gs],
    ['covar', converted(ocm, 'xml'), /(?<=<\/?)cov(?=>)/g],
  ] as const)('one stray %s is a mistake with a fix, and no draft', ([old, published, pattern]) => {
    const text = published.replace(pattern, old);
    expect(ruleIds(text)).toEqual(['other-version-keyword']);
    expect(fixed(text).replace(/ +/g, ' ')).toBe(published.replace(/ +/g, ' '));
  });
});

describe('a version without a table', () => {
  const kvn = `${cdm
    .replace('= 1.0', '= 3.0')
    .replace('MISS_DISTANCE', 'EVENT_NUMBER = 12\n$&')
    .replace(/^CR_R /gm, 'MEAN_ALTITUDE = 800 [km]\n$&')}USER_DEFINED_SCREENING = daily run\n`;
  const xml = converted(kvn, 'xml');

  test.for([kvn, xml])('gets one warning, and information on what is new (%#)', (text) => {
    expect(findings(text)).toMatchObject([
      { rule: 'unknown-version', severity: 'warning' },
      { rule: 'unchecked-keyword', severity: 'info' },
    ]);
  });

  test('is still checked against the nearest version', () => {
    expect(ruleIds(kvn.replace('[m/s]', '[kg]'))).toContain('wrong-unit');
  });

  test('keeps its version and its new keywords', () => {
    expect(contentOf(xml)).toEqual(contentOf(kvn));
    expect(lines(converted(xml, 'kvn'))).toEqual(lines(kvn));
  });

  test('keeps the name of a user-defined parameter', () => {
    const block =
      '<userDefinedParameters><USER_DEFINED parameter="RUN">7</USER_DEFINED></userDefinedParameters>';
    const text = xml.replace('</body>', `${block}</body>`);
    expect(lines(converted(text, 'kvn')).at(-1)).toBe('USER_DEFINED_RUN = 7');
    expect(converted(converted(text, 'kvn'), 'xml')).toContain('<USER_DEFINED parameter="RUN">7<');
  });
});

describe('user-defined parameters', () => {
  const parameters = 'USER_DEFINED_A_B = x < y & "z" [3]\nUSER_DEFINED_N = 3 [km]\n';
  const withParameters = (file: string) => {
    const text = example(file);
    if (file.endsWith('.acm'))
      return `${text.replace('MAN, AD', '$&, USER')}USER_START\n${parameters}USER_STOP\n`;
    return text.replace(/USER_STOP|$/, `${parameters}$&`);
  };

  test.for(['orbit.opm', 'elements.omm', 'comprehensive.ocm', 'attitude.acm', 'reentry.rdm'])(
    'keep their names and text in %s',
    (file) => {
      const kvn = withParameters(file);
      const xml = converted(kvn, 'xml');
      expect([ruleIds(kvn), ruleIds(xml)]).toEqual([[], []]);
      expect(xml).toContain('<USER_DEFINED parameter="A_B">x &lt; y &amp; "z" [3]</USER_DEFINED>');
      expect(xml).toContain('<USER_DEFINED parameter="N">3 [km]</USER_DEFINED>');
      expect(lines(converted(xml, 'kvn'))).toEqual(lines(kvn));
    },
  );

  test.for([
    ['conjunction.cdm', 'other-version-keyword'],
    ['attitude.apm', 'unknown-keyword'],
  ])('are errors in %s, whose book has none', ([file, rule]) => {
    expect(ruleIds(withParameters(file))).toEqual([rule, rule]);
  });

  test('are refused for KVN when the name has a blank', () => {
    const xml = converted(withParameters('orbit.opm'), 'xml').replace('"A_B"', '"A B"');
    expect(conversion(xml, 'kvn').refusal).toMatchObject({ canForce: false });
  });
});

describe('an attribute that has no place', () => {
  const xml = converted(opm, 'xml');

  test.for([
    ['on a value', xml.replace('<X units="km">', '<X unit="m">')],
    ['on a block', xml.replace('<stateVector>', '<stateVector frame="ITRF">')],
    [
      'on an unchecked keyword',
      xml.replace('"3.0"', '"4.0"').replace('</metadata>', '<NEW of="A">1</NEW>$&'),
    ],
  ])('%s is not dropped, even by force', ([, text]) => {
    expect(conversion(text, 'kvn', { force: true }).refusal).toMatchObject({ canForce: false });
  });
});
