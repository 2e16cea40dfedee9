import { keyOf, type Field } from './layout';
import { nameOfLayout, type Plan, type Planner } from './plans';
import { isObject, MOST_DEPTH, type Properties } from './values';

const MOST_FIELDS = 256;
const PROBE = Symbol('probe');

/** A name as a string literal, which is also safe in a comment. */
export function quote(text: string): string {
  return JSON.stringify(text).replace(/[\u2028\u2029]/g, (mark) =>
    mark === '\u2028' ? '\\u2028' : '\\u2029',
  );
}

export function isWord(key: string): boolean {
  return /^[a-z_$][\w$]*$/i.test(key);
}

/** The code of one derived function, for instances that have the keys of a first one. */
export class Blueprint<Run> {
  readonly keys: string[];
  readonly fields: Field[];
  private readonly bindings: Properties = {};

  /** Gives nothing for the types that the general walk serves as well. */
  static of<Run>(plan: Plan<Run>, sample: object): Blueprint<Run> | undefined {
    if (!plan.derivation?.tools || plan.layout.container) return undefined;
    const blueprint = new Blueprint(plan, sample);
    const { length } = blueprint.fields;
    return length > 0 && length <= MOST_FIELDS ? blueprint : undefined;
  }

  private constructor(
    private readonly plan: Plan<Run>,
    private readonly sample: object,
  ) {
    this.keys = plan.layout.keysOf(sample);
    this.fields = plan.layout.fieldsOf(sample);
  }

  /** An expression that reads a field of `owner`. */
  read(owner: string, field: Field): string {
    const key = this.ownKeyOf(field);
    if (key === undefined) return `${this.bind('field', field)}.get(${owner})`;
    return isWord(key) ? `${owner}.${key}` : `${owner}[${quote(key)}]`;
  }

  /**
   * The function to call on a field: the code for the type that it first held, `self` if that is
   * this very type, or else `general`. Any of them gives the right answer for any value.
   */
  callee(field: Field, planner: Planner<Run>, self: string, general: string): string {
    const key = this.ownKeyOf(field);
    const held = key !== undefined && Object.getOwnPropertyDescriptor(this.sample, key)?.value;
    if (!isObject(held)) return general;
    if (Object.getPrototypeOf(held) === this.plan.layout.prototype) return self;
    const fast = planner.fastFor(held);
    return fast ? this.bind(self, fast) : general;
  }

  /** Compiles `lines` with `isOwn(value)`, `hasKeys(value)`, `plan` and the bindings in scope. */
  compile(title: string, lines: readonly string[], bindings: Properties): Run | undefined {
    const { plan, keys } = this;
    const source = [
      `// ${title} for ${quote(nameOfLayout(plan.layout))}`,
      `const keys = [${keys.map(quote).join(', ')}];`,
      // Reading a prototype is a call, unless V8 knows the object's shape: `probe in` tells it.
      'const isOwn = (value) =>',
      "  typeof value === 'object' && value !== null && !(probe in value) &&",
      '  Object.getPrototypeOf(value) === prototype;',
      'function hasKeys(value) {',
      '  let count = 0;',
      '  for (const key in value) {',
      '    if (key !== keys[count++] || !hasOwnProperty.call(value, key)) return false;',
      '  }',
      `  return count === ${keys.length};`,
      '}',
      ...lines,
    ];
    return plan.derivation!.tools!.compile<Run>(source.join('\n'), {
      plan,
      prototype: plan.layout.prototype,
      probe: PROBE,
      hasOwnProperty: Object.prototype.hasOwnProperty,
      ...bindings,
      ...this.bindings,
    });
  }

  private ownKeyOf(field: Field): string | undefined {
    const isPrivate = typeof field !== 'string' && field.kind === 'private';
    return isPrivate ? undefined : this.keys.find((key) => key === keyOf(field));
  }

  private bind(word: string, value: unknown): string {
    const names = Object.keys(this.bindings);
    const name = names.find((known) => this.bindings[known] === value);
    if (name) return name;
    this.bindings[`${word}_${names.length + 1}`] = value;
    return `${word}_${names.length + 1}`;
  }
}

/** The test, in generated code, for a walk that has to go on with care. */
export const IS_SPENT = `depth > ${MOST_DEPTH} || --walk.fuel < 0`;
