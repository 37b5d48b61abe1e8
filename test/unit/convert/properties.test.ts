import { describe, expect, test } from 'vitest';
import { tryProperty } from '../../fuzz/run';
import { trialsOf } from '../../fuzz/trials';

const SEED = 1;
const RUNS = 60;

describe.each(['json', 'csv', 'tle'] as const)('for damaged %s', (reader) => {
  test.each(trialsOf(reader, RUNS))('$name', ({ property, arbitrary, size }) => {
    const { failure } = tryProperty(property, arbitrary, SEED, size);
    expect(failure && `${failure.error.stack}\n${Buffer.from(failure.input.bytes)}`).toBeUndefined();
  });
});
