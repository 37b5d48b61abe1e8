import { describe, expect, test } from 'vitest';
import { inputs } from '../../fuzz/inputs';
import { PROPERTIES, runsFor } from '../../fuzz/properties';
import { tryProperty } from '../../fuzz/run';

const SEED = 1;
const RUNS = 100;

describe.each(['kvn', 'xml'] as const)('for damaged %s', (encoding) => {
  const arbitrary = inputs(encoding);
  test.each(Object.keys(PROPERTIES).filter((name) => runsFor(name, encoding, RUNS) > 0))('%s', (name) => {
    const { failure } = tryProperty(PROPERTIES[name], arbitrary, SEED, runsFor(name, encoding, RUNS));
    expect(failure && `${failure.error.stack}\n${Buffer.from(failure.input.bytes)}`).toBeUndefined();
  });
});
