// The names and the calls in a generated dispatcher.
import type { AnyFunction } from '../model/type';
import { isWord } from '../support/print';
import { commas, indent, oneLine } from '../support/text';
import type { Target } from './selector';

export class Scope {
  readonly bindings: Record<string, unknown> = {};
  /** The functions that the dispatcher calls, as source. */
  readonly helpers: string[] = [];
  /** What the code that is being written calls the `this` of the call. */
  receiver = 'this';
  private helperCount = 0;
  private readonly names = new Map<unknown, string>();

  /** `passesThis` is false where the code runs only for calls with no `this`. */
  constructor(
    lookup: AnyFunction,
    readonly passesThis: boolean,
  ) {
    this.fixed('apply', Reflect.apply);
    this.fixed('lookup', lookup);
  }

  fixed(name: string, value: unknown): string {
    this.bindings[name] = value;
    return name;
  }

  /** The number keeps a user's name from being a keyword, or another binding's name. */
  named(label: unknown, value: unknown): string {
    if (!this.names.has(value)) {
      const word = `${label}`.replace(/\W|^\d/g, '_').slice(0, 40);
      this.names.set(value, this.fixed(`${word}_${this.names.size + 1}`, value));
    }
    return this.names.get(value)!;
  }

  /** Writes a function, and gives its name. */
  helper(word: string, params: readonly string[], body: readonly string[]): string {
    const name = `${word}$${++this.helperCount}`;
    this.helpers.push(`function ${name}(${commas(params)}) {`, ...indent(body), '}');
    return name;
  }
}

export function callOf(scope: Scope, target: Target, params: string[]): string {
  if (target.constant !== undefined) return `${target.constant}`;
  const access = (key: string | symbol): string =>
    typeof key === 'string' && isWord(key) ? `.${key}` : `[${scope.named('key', key)}]`;
  if (target.member) {
    const [receiver, key] = target.member;
    const others = params.filter((_, position) => position !== receiver);
    return `${params[receiver]}${access(key)}(${commas(others)})`;
  }
  const { run, staticMethod } = target;
  const method = staticMethod
    ? scope.named('owner', staticMethod[0]) + access(staticMethod[1])
    : scope.named('method', run);
  if (!scope.passesThis && !staticMethod) return `${method}(${commas(params)})`;
  return Object.hasOwn(run, 'call')
    ? `apply(${method}, ${scope.receiver}, [${commas(params)}])`
    : `${method}.call(${commas([scope.receiver, ...params])})`;
}

export function returnOf(scope: Scope, target: Target, params: string[]): string {
  const note = target.note ? ` // ${oneLine(target.note())}` : '';
  if (!target.member) return `return ${callOf(scope, target, params)};${note}`;
  // V8 pools what it learns about `arg1.name` across a function, unless the variable differs.
  const [receiver] = target.member;
  const call = callOf(scope, target, params.with(receiver, 'self'));
  return `{ const self = ${params[receiver]}; return ${call}; }`;
}
