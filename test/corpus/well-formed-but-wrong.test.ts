/** Every warning on the corpus from the rules that look for a sound form with a wrong meaning. Model-labelled. */
import { expect, test } from 'vitest';
import { findings } from '../support/check';
import { corpusBytes, manifest } from './shared';

const RULES = [
  'unfilled-span',
  'position-jump',
  'frame-motion-mismatch',
  'zero-covariance',
  'covariance-in-wrong-unit',
  'impossible-range-rate',
  'impossible-frequency',
  'quaternion-sign-flip',
];

const ABRIDGED = 'A few lines stand for hours or days of data.';
const EVERY_KEYWORD =
  'It shows every keyword, with made-up values: 24 Hz is sent, and a day is claimed for minutes of data.';

/** By the file's name: how often each rule is shown, and why that is true. */
const TRUE_WARNINGS = {
  'AEM-inconsistent-rotation-sequence.txt': [{ 'unfilled-span': 1 }, ABRIDGED],
  'AEMExample05.txt': [{ 'unfilled-span': 1 }, ABRIDGED],
  'CDMExample_issue1319.xml': [{ 'zero-covariance': 1 }, 'A placeholder.'],
  'CDMExample_issue1319_mandatory_empty_value.xml': [{ 'zero-covariance': 1 }, 'A placeholder.'],
  'CDMExample_issue1458.xml': [{ 'zero-covariance': 1 }, 'A placeholder.'],
  'OCMExample4.txt': [
    { 'unfilled-span': 1 },
    'Its first trajectory is minutes after EPOCH_TZERO, and its usable span nine hours later.',
  ],
  'OEMExample3.txt': [{ 'unfilled-span': 3 }, ABRIDGED],
  'OEMExample6.txt': [{ 'unfilled-span': 3 }, ABRIDGED],
  'test.oem': [{ 'unfilled-span': 1 }, ABRIDGED],
  'test_cov.oem': [{ 'unfilled-span': 1 }, ABRIDGED],
  'TDM-Custom-Frame.txt': [{ 'impossible-frequency': 6, 'unfilled-span': 1 }, EVERY_KEYWORD],
  'TDMExampleAllKeywordsSequential.txt': [{ 'impossible-frequency': 6, 'unfilled-span': 1 }, EVERY_KEYWORD],
  'TDMExampleAllKeywordsSequentialWithRollover.txt': [
    { 'impossible-frequency': 6, 'unfilled-span': 1 },
    EVERY_KEYWORD,
  ],
  'TDMExampleAllKeywordsSingleDiff.txt': [{ 'impossible-frequency': 5, 'unfilled-span': 1 }, EVERY_KEYWORD],
  'TDM-missing-participants.xml': [{ 'unfilled-span': 1 }, ABRIDGED],
  'TDMExampleAllKeywordsSequential.xml': [{ 'impossible-frequency': 6, 'unfilled-span': 1 }, EVERY_KEYWORD],
  'TDMExampleAllKeywordsSingleDiff.xml': [{ 'impossible-frequency': 5, 'unfilled-span': 1 }, EVERY_KEYWORD],
  'sample02.oem': [{ 'unfilled-span': 1 }, ABRIDGED],
  'sample04.oem': [{ 'unfilled-span': 2 }, ABRIDGED],
  'sample09.oem': [{ 'unfilled-span': 1 }, ABRIDGED],
  'sample12.oem': [{ 'unfilled-span': 1 }, ABRIDGED],
  'STEREO_B_doppler.tdm': [{ 'impossible-frequency': 10 }, 'The X-band uplink is given as 7188.9, in MHz.'],
  'ODQATestCaseCDM.txt': [
    { 'covariance-in-wrong-unit': 1 },
    'Object1 has a placeholder of 0.001 m**2 on each axis; its unit is not at fault.',
  ],
};

test.each(manifest.map(({ file }) => file))('gives only true warnings on %s', (file) => {
  const counts = {};
  for (const { rule } of findings(corpusBytes(file)))
    if (RULES.includes(rule)) counts[rule] = (counts[rule] ?? 0) + 1;
  expect(counts).toEqual(TRUE_WARNINGS[file.split('/').at(-1)]?.[0] ?? {});
});
