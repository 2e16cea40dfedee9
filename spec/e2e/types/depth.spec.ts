import { NESTING } from '../../../lib/runtime/limits';
import { compilerSpecs } from '../../support/compile';

const { accepts, rejects } = compilerSpecs(`
  import { Where, type Matchable, type RecordLike } from 'binary-traits';
  type Chain = { kind: 'link'; next: Chain | number } | { kind: 'end' };
  const anything = traitfn<(value: unknown) => unknown>('anything');
  const follow = traitfn<(chain: Chain) => unknown>('follow');
  declare const value: unknown;`);

const [LIMIT] = NESTING;

const nested = (depth: number, leaf: string) =>
  `${"{ kind: 'link', next: ".repeat(depth)}${leaf}${' }'.repeat(depth)}`;
const isNumberAt = (depth: number, name: string) =>
  `typeOf(${name}${'.next'.repeat(depth)}.toFixed()).is<string>()`;

describe('a deep record', () => {
  for (const depth of [18, 32, 33, 90]) {
    const [record, proof] = [nested(depth, 'Number'), isNumberAt(depth, 'found')];
    accepts(
      `narrows ${depth} levels down`,
      `anything.when([${record}], (found) => ${proof});
       follow.when([${record}], (found) => ${proof});
       traitfn<(...args: [1, 2, Chain] | [3]) => unknown>('f').when([1, 2, ${record}], (_, __, found) => ${proof});
       if (hasTrait(value, ${record})) ${isNumberAt(depth, 'value')};`,
    );
    accepts(
      `of ${depth} levels goes inside other patterns`,
      `anything.when([AllOf(${record})], (found) => ${proof});
       anything.when([Of(Array, ${record})], ([found]) => ${proof});
       anything.when([Rest(${record})], (found) => ${proof});
       anything.when([AnyOf(${record}, { kind: 'end' })], () => 0).when([Not(${record})], () => 0);
       Where(${record}, (found) => (${proof}, true));`,
    );
  }

  accepts(
    'narrows a recursive type from inside a formula',
    `follow.when([AllOf(${nested(45, 'Number')})], (found) => ${isNumberAt(45, 'found')});
     follow.when([AnyOf(${nested(45, 'Number')}, { kind: 'end' })], () => 0);`,
  );
  // Before version 7, the compiler cannot pass any generic function a literal this deep in a list.
  accepts(
    'compiles at the limit of the run time, from a constant',
    `const record = ${nested(LIMIT, 'Number')} as const;
     anything.when([record], (found) => ${isNumberAt(LIMIT, 'found')});
     follow.when([record], (found) => ${isNumberAt(LIMIT, 'found')});`,
  );
  accepts(
    'can be typed loosely, and taken apart',
    `declare const record: RecordLike;
     export const part: Matchable = record.next;
     export const whole: RecordLike = { part, inner: { record } };
     hasTrait(value, whole);`,
  );
  rejects(
    'is refused for a misspelt tag at the last level that is checked',
    `follow.when([${nested(31, "{ kind: 'edn' }")}], () => 0);`,
    /no value of this parameter can match/,
  );
  rejects(
    'is refused for a part that is no pattern at that level',
    `anything.when([${nested(32, 'null')}], () => 0);`,
    /null/,
  );
});
