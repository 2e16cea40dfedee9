import { hasTrait, Of, registryOf } from 'binary-traits';

afterEach(() => registryOf(__filename).dispose());

test("an array's contents are read even if it has a field named values", () => {
  expect(hasTrait(Object.assign([1], { values: 'mine' }), Of(Array, Number))).toBe(true);
});
