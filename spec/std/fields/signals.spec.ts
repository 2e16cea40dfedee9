// Svelte compiles a `$state` field to a private signal between a getter and a setter.
import { derive, field } from 'binary-traits';
import { Clone, Eq, Hash, Show } from 'binary-traits/std';
import { failureOf } from '../../support/observe';
import { expectEqual, expectUnequal } from '../values';

const RUNTIME = `const $ = { state: (v) => ({ v }), get: (s) => s.v, set: (s, v) => void (s.v = v) };`;

function classWith(members: string) {
  return (0, eval)(`{ ${RUNTIME} (class Todo { id = 1; ${members} }) }`);
}

const MINIFIED = '#e=$.state(!1);get done(){return $.get(this.#e)}set done(t){$.set(this.#e,t,!0)}';

describe.each([
  [
    'for a browser',
    `#done = $.state(false);
     get done() { return $.get(this.#done); }
     set done(value) { $.set(this.#done, value, true); }`,
  ],
  ['minified', MINIFIED],
  [
    'minified, and made in the constructor',
    '#e;get done(){return(0,$.get)(this.#e)}set done(t){(0,$.set)(this.#e,t,!0)}constructor(){this.#e=$.state(!1)}',
  ],
  [
    'minified, as a derived value on a server',
    '#e=((v)=>(...a)=>a.length?v=a[0]:v)(!1);get done(){return this.#e()}set done(t){return this.#e(t)}',
  ],
])('a signal, %s', (_, members) => {
  test('is refused, by the name that its author gave it', () => {
    expect(failureOf(() => derive(Eq)(classWith(members)))).toMatch(/help: put @field on done;/);
  });

  test('counts once that name has @field', () => {
    const Todo = classWith(members);
    field(Todo.prototype, 'done');
    derive(Eq, Hash, Show, Clone, { construct: () => new Todo() })(Todo);
    const finished = Object.assign(new Todo(), { done: true });
    expectEqual(Clone.clone(finished), finished);
    expectUnequal(new Todo(), finished);
    expect(Show.show(finished)).toBe('Todo { id: 1, done: true }');
  });
});

test('a getter and a setter do not stand for a field that something else reads too', () => {
  const Todo = classWith(`${MINIFIED} peek(){return this.#e.w}`);
  field(Todo.prototype, 'done');
  expect(failureOf(() => derive(Eq)(Todo))).toMatch(/#e was not brought in/);
});
