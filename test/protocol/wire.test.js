import { expect } from 'chai';
import fc from 'fast-check';
import { CALL, CREATE, RESOLVE, WRITE } from '../../src/protocol/operations.ts';
import { flatten, unflatten } from '../../src/protocol/wire.ts';

describe('a batch on the wire', () => {
  it('arrives as it left', () => {
    // Few values, so that neighbours are often the same or one apart.
    const value = fc.constantFrom(
      -1,
      -0,
      0,
      1,
      2,
      3,
      0.5,
      1.5,
      1e-20,
      NaN,
      2 ** 53,
      1n,
      '1',
      '11',
      true,
      null,
      undefined,
      [1],
    );
    const facets = fc.dictionary(fc.constantFrom('a', 'b', 'a,b'), value, { noNullPrototype: true });
    const operation = fc.oneof(
      fc.tuple(fc.constant(CREATE), value, facets, value, value, value),
      fc.tuple(fc.constant(WRITE), value, facets),
      fc
        .tuple(fc.constantFrom(CALL, RESOLVE), fc.array(value, { maxLength: 6 }))
        .map(([code, rest]) => [code, ...rest]),
    );
    const arrives = (batch) => void expect(unflatten(structuredClone(flatten('id', batch)))).to.eql(batch);
    fc.assert(fc.property(fc.array(operation, { maxLength: 30, size: 'max' }), arrives), {
      seed: 20261220,
      numRuns: 500,
    });
  });

  it('holds little but the values, when one property of many neighbours is written', () => {
    const batch = Array.from({ length: 1000 }, (_, node) => [WRITE, node, { label: `Row ${node}` }]);
    expect(flatten('id', batch)).to.have.length.below(1010);
  });
});
