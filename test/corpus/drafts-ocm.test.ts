import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { findings, fixed } from '../support/check';
import { complaints } from './official-schemas';
import { sharedPath } from './shared';

const draft = readFileSync(sharedPath('standards/drafts/odm_502.0-P-2.1.txt'), 'utf8');

const book = readFileSync(sharedPath('standards/published/odm-3.0_502.0-B-3.txt'), 'utf8');

/** The listings that end at a figure's captions, less what belongs to the page: wrapped lines and omissions. */
function figure(number: number) {
  const pieces = draft.split(/^```.*\n/m);
  const caption = new RegExp(`^\\W*Figure G-${number}:`);
  return pieces
    .filter((_, at) => at % 2 === 1 && caption.test(pieces[at + 1]))
    .join('')
    .trimStart()
    .replace(/^<.*records omitted.*>\n/gm, '')
    .replace(/<cont\.>\s*/g, '')
    .replace(/^(MAN_COMPOSITION.*,)\n/gm, '$1 ');
}

/** Undoes what the conversion from PDF did to the XML: lost underscores, a lost attribute, and an I for a 1. */
function restored(xml: string) {
  return xml
    .replace(/(<\/?[A-Z_]+) (?=[A-Z]+ ?>)/g, '$1_')
    .replace(/xmlns:\n/, 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"\n')
    .replace(/>I(?=\d)/, '>1');
}

/** The OCM inside the combined message, without the end tags and line breaks that the page's end brought. */
function combinedOcm() {
  const all = figure(22);
  const ocm = all.slice(all.indexOf('<ocm '), all.lastIndexOf('</ndm>'));
  const declaration = '<?xml version="1.0" encoding="UTF-8"?>\n';
  return declaration + ocm.replace(/<\/traj>\s*<\/data>.*?<\/ocm>/s, '').replace(/-\n(?=\d)/g, '-');
}

/** Errors and warnings, each with the start of its text. Stray states have a test of their own. */
const mistakes = (text: string) =>
  findings(text)
    .filter(({ rule, severity }) => severity !== 'info' && rule !== 'ephemeris-outlier')
    .map(({ rule, text }) => `${rule}: ${text.split(/\s/)[0]}`);

// No example uses anything that the published book changed, so none can be told from a published message.
describe('the OCM examples of CCSDS 502.0-P-2.1', () => {
  it('G-15 has accelerations on lines that default to CARTPV', () => {
    const times = ['0.0', '120.0', '240.0', '86400.0'];
    expect(mistakes(figure(15))).toEqual(times.map((time) => `column-count: ${time}`));
  });

  it('G-16 has only a zero for the letter O', () => {
    expect(mistakes(figure(16))).toEqual([]);
    expect(findings(figure(16))).toContainEqual(
      expect.objectContaining({
        rule: 'recommended-format',
        message: expect.stringContaining('GRAVITY_MODEL'),
      }),
    );
  });

  it('G-17 has its thrust fields out of order, and two times on the line', () => {
    expect(mistakes(figure(17))).toEqual([
      'composition-order: THR_INTERP',
      'column-count: 2022-12-18T14:36:35.1172',
    ]);
  });

  it('G-18 has a keyword and thrust fields out of order, a Greek letter, and a unit too few', () => {
    expect(mistakes(figure(18)).map((mistake) => mistake.split(':')[0])).toEqual([
      'keyword-order',
      'invalid-character',
      'composition-order',
      'units-list',
    ]);
  });

  it('G-19 is well formed', () => {
    expect(figure(19)).toContain('COV_STOP');
    expect(mistakes(figure(19))).toEqual([]);
  });

  it('G-17 has two states swapped', () => {
    const strays = findings(figure(17)).filter(({ rule }) => rule === 'ephemeris-outlier');
    expect(strays.map(({ text }) => text.split(' ')[0])).toEqual(['2022-12-18T14:38:05.0']);
  });

  it('G-20 leaves out the centre, which the published schema demands', () => {
    expect(mistakes(restored(figure(20)))).toEqual(['missing-keyword: TRAJ_BASIS']);
  });

  it('G-22 has a keyword out of order and a comma too few, and leaves out what the schema demands', () => {
    expect(mistakes(combinedOcm())).toEqual([
      'keyword-order: OBJECT_DESIGNATOR',
      'missing-keyword: TRAJ_BASIS',
      'missing-keyword: TRAJ_BASIS',
      'missing-keyword: MAN_REF_FRAME',
      'invalid-value: TIME_RELATIVE',
    ]);
  });

  describe.each([
    ['G-20', restored(figure(20)), 'Example G-2<'],
    ['G-22', combinedOcm(), 'Example G-4 from OCM'],
  ])('what %s leaves out is a real mistake', (_, text, mark) => {
    const defaults = (xml) => xml.match(/<(?:CENTER_NAME|DC_TYPE)>\w+/g);

    it('for the official schema refuses it, until the safe fixes are made', async () => {
      const [before, after] = await complaints('ndmxml-4.0.0-master-4.0.xsd', [text, fixed(text)]);
      expect(before.join()).toMatch(/Expected is .*CENTER_NAME/);
      expect(after).toEqual([]);
    });

    it('for the published book adds to the same example just what those fixes add', () => {
      const start = book.lastIndexOf(mark);
      const reprinted = book.slice(start, book.indexOf('<pert>', start));
      expect(defaults(text)).toBeNull();
      expect(defaults(reprinted)).toContain('<CENTER_NAME>EARTH');
      expect(defaults(fixed(text))).toEqual(defaults(reprinted));
    });
  });

  it("G-22 gets one notice, and may rely on defaults, once it has the draft's own names", () => {
    const user = '<userDef><USER_DEFINED parameter="A">1</USER_DEFINED></userDef>';
    const text = combinedOcm().replace('</od>', `<OD_EPOCH_EIGMED>18.0</OD_EPOCH_EIGMED></od>${user}`);
    expect(mistakes(text).map((mistake) => mistake.split(':')[0])).toEqual([
      'draft-format',
      'keyword-order',
      'invalid-value',
    ]);
  });
});
