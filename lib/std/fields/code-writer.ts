import { isWord, quote } from '../../support/print';
import { isObject } from '../../support/reflection';
import type { Field } from './layout';
import type { Plan, Planner } from './plans';
import { keyBy, MOST_DEPTH, type Properties } from './values';

const MOST_FIELDS = 256;
/** Up to this many keys, comparing with literals is faster than reading a list. */
const MOST_LITERAL_KEYS = 6;
const PROBE = Symbol('probe');

/** Reading a prototype is a call, unless V8 knows the object's shape: `probe in` tells it. */
function hasPrototype(value: string, prototype: string): string {
  const isAnObject = `typeof ${value} === 'object' && ${value} !== null`;
  return `${isAnObject} && !(probe in ${value}) && getPrototypeOf(${value}) === ${prototype}`;
}

/** How one trait's generated code goes on into a field. */
export interface Walker<Run> {
  readonly planner: Planner<Run>;
  /** The names of the function being written, and of the one that serves any value. */
  readonly self: string;
  readonly general: string;
  /** Writes a function that applies `item` throughout an array, and hands on anything else. */
  loop?(name: string, item: string, isArray: (value: string) => string): string[];
}

/** The code of one derived function, for instances that have the keys of a first one. */
export class CodeWriter<Run> {
  readonly keys: string[];
  readonly fields: Field[];
  private readonly bindings: Properties = {};
  private readonly loops: string[] = [];

  /** Gives nothing for the types that the general walk serves as well. */
  static of<Run>(plan: Plan<Run>, sample: object): CodeWriter<Run> | undefined {
    if (!plan.derivation?.tools || plan.layout.container) return undefined;
    if (plan.layout.lacksOnly(sample)) return undefined;
    const writer = new CodeWriter(plan, sample);
    const { length } = writer.fields;
    return length > 0 && length <= MOST_FIELDS ? writer : undefined;
  }

  private constructor(
    readonly plan: Plan<Run>,
    private readonly sample: object,
  ) {
    this.keys = plan.layout.keysOf(sample);
    this.fields = plan.layout.fieldsOf(sample);
  }

  /** An expression that reads a field of `owner`. */
  read(owner: string, field: Field): string {
    const key = this.ownKeyOf(field);
    if (key === undefined) {
      const value = `${this.bind('field', field)}.get(${owner})`;
      return this.plan.layout.isKeyed(field)
        ? `${this.bind('keyBy', keyBy)}(${this.bind('field', field)}, ${value})`
        : value;
    }
    return isWord(key) ? `${owner}.${key}` : `${owner}[${quote(key)}]`;
  }

  /**
   * The function to call on a field: code for the type that it first held, or else the general one.
   * Any of them gives the right answer for any value.
   */
  callee(field: Field, walker: Walker<Run>): string {
    const key = this.ownKeyOf(field);
    const held = key !== undefined && Object.getOwnPropertyDescriptor(this.sample, key)?.value;
    const isArray = isObject(held) && Object.getPrototypeOf(held) === Array.prototype;
    if (!isArray || !walker.loop || !walker.planner.fastFor(held)) {
      return this.calleeFor(held, walker);
    }
    // A loop of its own sees one kind of array, where the shared one sees them all.
    const name = `${walker.self}_items_${this.loops.length + 1}`;
    const item = this.calleeFor((held as unknown[])[0], walker);
    const isOwn = (value: string): string =>
      `(isArray(${value}) && ${hasPrototype(value, 'Array.prototype')})`;
    this.loops.push(walker.loop(name, item, isOwn).join('\n'));
    return name;
  }

  /** Compiles `lines` with `fits(value)`, `isOwn(value)`, `plan` and the bindings in scope. */
  compile(title: string, lines: readonly string[], bindings: Properties): Run | undefined {
    const { plan, keys } = this;
    const isShort = keys.length <= MOST_LITERAL_KEYS;
    const choices = keys.map((key, index) => `count === ${index} ? ${quote(key)} : `);
    const source = [
      `// ${title} for ${quote(plan.layout.name)}`,
      ...(isShort ? [] : [`const keys = [${keys.map(quote).join(', ')}];`]),
      'function fits(value) {',
      `  if (!(${hasPrototype('value', 'prototype')})) return false;`,
      '  let count = 0;',
      '  for (const key in value) {',
      `    if (key !== ${isShort ? `(${choices.join('')}'')` : 'keys[count]'}) return false;`,
      // Inherited keys come last, so all are its own if the last is.
      `    if (++count === ${keys.length} && !hasOwnProperty.call(value, key)) return false;`,
      '  }',
      `  return count === ${keys.length};`,
      '}',
      ...this.loops,
      ...lines,
    ];
    const { prototype } = plan.layout;
    return plan.derivation!.tools!.compile<Run>(source.join('\n'), {
      plan,
      prototype,
      probe: PROBE,
      isArray: Array.isArray,
      getPrototypeOf: Object.getPrototypeOf,
      hasOwnProperty: Object.prototype.hasOwnProperty,
      isOwn: (value: unknown) => isObject(value) && Object.getPrototypeOf(value) === prototype,
      ...bindings,
      ...this.bindings,
    });
  }

  private calleeFor(held: unknown, { planner, self, general }: Walker<Run>): string {
    if (!isObject(held)) return general;
    if (Object.getPrototypeOf(held) === this.plan.layout.prototype) return self;
    const fast = planner.fastFor(held);
    return fast ? this.bind(self, fast) : general;
  }

  private ownKeyOf(field: Field): string | undefined {
    if (typeof field === 'string') return field;
    if (field.kind === 'private' || this.plan.layout.isKeyed(field)) return undefined;
    return this.keys.find((key) => key === field.key);
  }

  private bind(word: string, value: unknown): string {
    const names = Object.keys(this.bindings);
    const name = names.find((known) => this.bindings[known] === value);
    if (name) return name;
    this.bindings[`${word}_${names.length + 1}`] = value;
    return `${word}_${names.length + 1}`;
  }
}

export const TOO_DEEP = `depth > ${MOST_DEPTH}`;
