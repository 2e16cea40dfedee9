import { assignTo, check, examplesFor, field, law, registryOf, trait } from 'binary-traits';

afterEach(() => registryOf(__filename).dispose());

test("a broken law does not show an error's message if that field is skipped", () => {
  @trait
  abstract class Never {
    @law static holds(_self) {
      return false;
    }
  }
  class Refusal extends Error {}
  field({ skip: true })(Refusal.prototype, 'message');
  assignTo(Refusal, Never);
  examplesFor(Refusal, () => [new Refusal('secret')]);
  expect(check(Refusal).misses[0].detail).toBe('holds(Refusal {}) returned false');
});
