import { positionsUpTo } from '../model/trait';
import { keyOf, typeOfKey, WRAPPED, type AnyFunction } from '../model/type';
import { ownValue } from '../support/reflection';
import { indent } from '../support/text';
import { block, TreeWriter, type Resume } from './generate-tree';
import { callOf, functionOf, returnOf, Scope } from './source';
import { actionOf, type Target } from './selector';
import type { DecisionTree } from './tree';

/** A target, with the keys of the types that selected it. */
export interface Case extends Target {
  readonly keys: readonly object[];
  /** Set where those types do not decide, and the tree goes on. */
  readonly tree?: DecisionTree;
}

export interface Snapshot {
  readonly name: string;
  readonly positions: readonly number[];
  readonly cases: readonly Case[];
  /** How many arguments every call so far had, or -1 if that varied. */
  readonly count: number;
  readonly table: object | undefined;
  /** Whether more cases were met than are listed. */
  readonly isOverflowing: boolean;
  readonly lookup: AnyFunction;
  readonly resume: Resume;
}

const MOST_PINNED_TYPES = 64;
export const MOST_CASES = 256;
/** Where most calls end up in the table, a long chain before it only delays them. */
const MOST_CASES_BEFORE_TABLE = 8;
/** V8 follows up to four shapes at one property read. */
const MOST_HINTS = 4;
const MOST_NAMED_ARGUMENTS = 16;
const PROBE = Symbol('probe');

/**
 * Code that sets `type<n>` to the key of an argument. Reading a prototype is a call, unless V8
 * knows the object's shape: `probe in` tells it, at a site that meets one class only. `constructor`
 * merely picks the site, so a misleading one costs time and never changes the answer.
 */
function readKey(scope: Scope, position: number, keys: readonly object[] | undefined): string[] {
  const [arg, type] = [`arg${position + 1}`, `type${position + 1}`];
  const hints = keys?.map((key) => {
    const known = typeOfKey(key);
    const isPrototype = key !== known && !WRAPPED.some(({ proto }) => proto === known.proto);
    return isPrototype && ownValue(key, 'constructor');
  });
  if (!keys || keys.length > MOST_HINTS || hints!.some((hint) => typeof hint !== 'function')) {
    return [`const ${type} = ${scope.fixed('keyOf', keyOf)}(${arg});`];
  }
  const probe = `!(${scope.fixed('probe', PROBE)} in ${arg})`;
  const read = `${type} = ${scope.fixed('getPrototypeOf', Object.getPrototypeOf)}(${arg});`;
  const readAtOwnSite = (key: object, index: number): string => {
    const hint = scope.named(`${typeOfKey(key)}Class`, hints![index]);
    return `${index ? 'else ' : ''}if (hint === ${hint} && ${probe}) ${read}`;
  };
  const lines = keys[1]
    ? [`const hint = ${arg}.constructor;`, ...keys.map(readAtOwnSite)]
    : [`if (${probe}) ${read}`];
  return [`let ${type};`, 'try {', ...indent(lines), '} catch {}'];
}

function fitsInChain({ cases, isOverflowing }: Snapshot): boolean {
  return !isOverflowing && new Set(cases.flatMap(({ keys }) => keys)).size <= MOST_PINNED_TYPES;
}

/** Code that looks the long tail up in place, where V8 can specialise it for this function. */
function readTable(scope: Scope, snapshot: Snapshot, params: string[], isExact: boolean): string[] {
  const { table, positions, cases } = snapshot;
  const path = positions.map((position) => `.get(type${position + 1})`).join('?');
  const members = new Map(cases.map((found) => [actionOf(found), found]));
  const [key] = [...members.keys()].filter((action) => typeof action !== 'function');
  return [
    `const action = ${scope.fixed('table', table)}${path};`,
    ...(key
      ? [
          `if (action === ${scope.named('key', key)}) return ${callOf(scope, members.get(key)!, params, isExact)};`,
        ]
      : []),
    "if (typeof action === 'function') return apply(action, this, arguments);",
  ];
}

/** The source of a dispatcher: a branch for each case, and the table behind them. */
export function generate(snapshot: Snapshot): [string, object] {
  const { name, positions, cases, count, lookup } = snapshot;
  const scope = new Scope(lookup);
  const width = Math.max(-1, ...positions) + 1;
  const isExact = count >= width && count <= MOST_NAMED_ARGUMENTS;
  const params = positionsUpTo(isExact ? count : width).map((position) => `arg${position + 1}`);
  if (!isExact) params.push('...rest');
  const keysAt = (level: number, among: readonly Case[]): object[] => [
    ...new Set(among.map(({ keys }) => keys[level])),
  ];
  const writer = new TreeWriter(scope, snapshot.resume);
  const nameAt = (position: number): string =>
    isExact || position < width ? `arg${position + 1}` : `arguments[${position}]`;
  const leaf = (found: Case): string[] => {
    if (!found.tree) return [returnOf(scope, found, params, isExact)];
    const known = new Map(positions.map((position, n) => [nameAt(position), found.keys[n]]));
    return found.tree.roots.flatMap((root, length) => {
      if (isExact && length !== count) return [];
      const lines = writer.writeRoot(root, positionsUpTo(length).map(nameAt), known);
      return isExact ? lines : block(`if (arguments.length === ${length})`, lines);
    });
  };
  const branches = (level: number, among: readonly Case[]): string[] =>
    keysAt(level, among).flatMap((key, index) => {
      const test = `if (type${positions[level] + 1} === ${scope.named(typeOfKey(key), key)})`;
      const chosen = among.filter(({ keys }) => keys[level] === key);
      return level === positions.length - 1
        ? block(test, leaf(chosen[0]))
        : [`${index ? 'else ' : ''}${test} {`, ...indent(branches(level + 1, chosen)), '}'];
    });

  const hasTail = !fitsInChain(snapshot);
  const room = Math.min(MOST_CASES_BEFORE_TABLE, Math.floor(MOST_PINNED_TYPES / positions.length));
  const kept = hasTail ? cases.slice(0, room) : cases;
  let lines = kept
    .slice(0, 1)
    .flatMap((first) =>
      width === 0
        ? leaf(first)
        : [
            ...positions.flatMap((position, level) =>
              readKey(scope, position, hasTail ? undefined : keysAt(level, kept)),
            ),
            ...branches(0, kept),
            ...(hasTail && snapshot.table ? readTable(scope, snapshot, params, isExact) : []),
          ],
    );
  if (isExact && kept[0]) lines = [`if (arguments.length === ${count}) {`, ...indent(lines), '}'];
  return functionOf(scope, name, params, lines);
}
