// Writes the code that reads the types of arguments, and that looks up those it has no branch for.
// Reading a prototype is a call, unless V8 knows the object's shape: `probe in` tells it, at a site that
// meets one class only. `constructor` merely picks the site, so a misleading one costs only time.
import { keyOf, typeOfKey, WRAPPED } from '../model/type';
import { nameOf, ownValue } from '../support/reflection';
import { indent } from '../support/text';
import { actionOf, type Action } from './selector';
import { callOf, type Scope } from './source';
import { classKeyOf } from './trace';
import { MOST_KEYS, type Node } from './tree';

/** V8 follows up to four shapes at one property read. */
const MOST_HINTS = 4;
/** Comparing with more classes than this costs as much as the call. */
const MOST_CLASSES = 8;
const MOST_CASES = 256;
/** Where most calls end up in the table, a long chain before it only delays them. */
const MOST_CASES_BEFORE_TABLE = 8;
/** V8 inlines a dispatcher on two arguments with up to so many cases. */
const MOST_CASES_INLINED = 4;
const PROBE = Symbol('probe');

function hintFor(key: object): unknown {
  const known = typeOfKey(key);
  const isPrototype = key !== known && !WRAPPED.some(({ proto }) => proto === known.proto);
  return isPrototype && ownValue(key, 'constructor');
}

function asChain(lines: string[]): string[] {
  return lines.map((line, index) => (index ? `else ${line}` : line));
}

/** `keys` are those that the code goes on to test for, and `classes` the functions that it compares with. */
function readKey(
  scope: Scope,
  position: number,
  keys: object[],
  classes: object[],
  isApart: boolean,
): string[] {
  const [arg, type] = [`arg${position + 1}`, `type${position + 1}`];
  const hints = keys.map(hintFor);
  const hasHints = hints.length <= MOST_HINTS && hints.every((hint) => typeof hint === 'function');
  if (!hasHints || !keys[0] || classes[0]) {
    const byCall = `${type} = ${scope.fixed('keyOf', keyOf)}(${arg});`;
    if (!classes[0] || classes.length > MOST_CLASSES) return [`const ${byCall}`];
    const byIdentity = classes.map((value) => {
      const key = keyOf(value);
      return `if (${arg} === ${scope.named(`${nameOf(value)}Class`, value)}) ${type} = ${scope.named(typeOfKey(key), key)};`;
    });
    return [`let ${type};`, ...asChain([...byIdentity, byCall])];
  }
  const probe = `!(${scope.fixed('probe', PROBE)} in ${arg})`;
  const read = `${isApart ? 'return' : `${type} =`} ${scope.fixed('getPrototypeOf', Object.getPrototypeOf)}(${arg});`;
  const readAtOwnSite = (key: object, index: number): string =>
    `if (hint === ${scope.named(`${typeOfKey(key)}Class`, hints[index])} && ${probe}) ${read}`;
  const lines = keys[1]
    ? [`const hint = ${arg}.constructor;`, ...asChain(keys.map(readAtOwnSite))]
    : [`if (${probe}) ${read}`];
  const attempt = ['try {', ...indent(lines), '} catch {}'];
  return isApart
    ? [`const ${type} = ${scope.helper('typeOf', [arg], attempt)}(${arg});`]
    : [`let ${type};`, ...attempt];
}

function keysOf(nodes: readonly Node[]): object[] {
  return [...new Set(nodes.flatMap(({ keys }) => keys?.items() ?? []))];
}

function childrenOf(nodes: readonly Node[]): Node[] {
  return nodes.flatMap(({ keys, byKey }) => keys?.items().map((key) => byKey!.get(key)!) ?? []);
}

/** The classes that the nodes, or those behind more types and classes, compare a subject with. */
function classesAt(subject: number, nodes: readonly Node[]): object[] {
  const own = nodes.filter(({ probe }) => probe?.kind === 'class' && probe.subject === subject);
  const below = nodes[0] ? classesAt(subject, childrenOf(nodes)) : [];
  return [...new Set([...keysOf(own), ...below])].filter((key) => key !== classKeyOf);
}

/** One more step of the long tail. A node that was added after the code may look at something else. */
function after(found: Node | Action | undefined, position: number, key: object): unknown {
  if (typeof found !== 'object') return found;
  return found.typePosition === position ? found.byType!.get(key) : undefined;
}

/** A node that branches on an argument's type, and each next level of which all do on one more. */
export class TypeLevels {
  readonly positions: number[] = [];
  /** How many types each node may have a branch for, if not for all. */
  readonly width: number | undefined;
  /** Whether the code is written as several short functions. V8 inlines those, and not one long one. */
  readonly isSplit: boolean;
  private readonly keys: object[][] = [];
  private readonly leaves: Node[];

  /** `count` is how many arguments the call has. */
  constructor(
    private readonly top: Node,
    count: number,
  ) {
    let nodes = [top];
    for (let at = top.typePosition; at >= 0 && at < count; at = nodes[0]?.typePosition) {
      if (nodes.some(({ typePosition }) => typePosition !== at)) break;
      this.positions.push(at);
      this.keys.push(keysOf(nodes));
      nodes = childrenOf(nodes);
    }
    this.leaves = nodes;
    const fits = nodes.length <= MOST_CASES && new Set(this.keys.flat()).size <= MOST_KEYS;
    this.isSplit =
      nodes.length > MOST_CASES_INLINED &&
      this.keys.length === 2 &&
      this.keys.every(({ length }) => length <= MOST_HINTS) &&
      nodes.every(({ target }) => target);
    if (!fits) this.width = Math.floor(MOST_CASES_BEFORE_TABLE ** (1 / this.keys.length));
  }

  /** Reading them all first is shorter than reading each in every branch of the one before. */
  read(scope: Scope): string[] {
    return this.positions.flatMap((at, level) =>
      readKey(
        scope,
        at,
        this.width ? [] : this.keys[level],
        classesAt(~at, this.leaves),
        this.isSplit,
      ),
    );
  }

  /** Looks the long tail up in place, where V8 can specialise it for this function. */
  readTail(scope: Scope, params: string[]): string[] {
    if (!this.width) return [];
    const [first, ...others] = this.positions;
    const found = others.reduce(
      (code, at) => `${scope.fixed('after', after)}(${code}, ${at}, type${at + 1})`,
      `${scope.named('table', this.top.byType)}.get(type${first + 1})`,
    );
    const target = this.leaves.find((leaf) => leaf.target?.member?.[0] === 0)?.target;
    const byName = target && callOf(scope, target, params);
    return [
      `const action = ${found};`,
      ...(byName
        ? [`if (action === ${scope.named('key', actionOf(target))}) return ${byName};`]
        : []),
      "if (typeof action === 'function') return apply(action, this, arguments);",
    ];
  }
}
