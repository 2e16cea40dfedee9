import { positionsUpTo } from '../model/trait';
import { typeOfKey, type AnyFunction } from '../model/type';
import { indent } from '../support/text';
import { block, TreeWriter, type Resume } from './generate-tree';
import { readKey } from './generate-key';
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
const MOST_NAMED_ARGUMENTS = 16;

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
  const needsRest = !isExact && cases.some(({ member }) => member);
  const longest = Math.max(0, ...cases.map(({ tree }) => (tree?.roots.length ?? 0) - 1));
  const named = isExact ? count : Math.max(width, needsRest ? 0 : longest);
  const nameAt = (position: number): string =>
    position < named ? `arg${position + 1}` : `arguments[${position}]`;
  const params = [...positionsUpTo(named).map(nameAt), ...(needsRest ? ['...rest'] : [])];
  const keysAt = (level: number, among: readonly Case[]): object[] => [
    ...new Set(among.map(({ keys }) => keys[level])),
  ];
  const writer = new TreeWriter(scope, snapshot.resume);
  const leaf = (found: Case): string[] => {
    if (!found.tree) return [returnOf(scope, found, params, isExact)];
    const known = new Map(positions.map((position, n) => [nameAt(position), found.keys[n]]));
    return found.tree.roots.flatMap((root, length) => {
      if (isExact && length !== count) return [];
      const lines = writer.writeRoot(root, positionsUpTo(length).map(nameAt), known);
      return isExact ? lines : block(`if (arguments.length === ${length})`, lines);
    });
  };
  const branches = (level: number, among: readonly Case[]): string[] => {
    if (level === positions.length) return leaf(among[0]);
    const isLast = level === positions.length - 1;
    return keysAt(level, among).flatMap((key, index) => {
      const test = `if (type${positions[level] + 1} === ${scope.named(typeOfKey(key), key)})`;
      const lines = branches(
        level + 1,
        among.filter(({ keys }) => keys[level] === key),
      );
      return isLast
        ? block(test, lines)
        : [`${index ? 'else ' : ''}${test} {`, ...indent(lines), '}'];
    });
  };

  const hasTail = !fitsInChain(snapshot);
  const room = Math.min(MOST_CASES_BEFORE_TABLE, Math.floor(MOST_PINNED_TYPES / positions.length));
  const kept = hasTail ? cases.slice(0, room) : cases;
  if (!kept[0]) return functionOf(scope, name, params, []);
  // The branches of a tree are written first, since they tell which classes are passed as values.
  const withTrees = kept.some(({ tree }) => tree) ? branches(0, kept) : undefined;
  const classesAt = (position: number): object[] => [
    ...new Set(
      writer.classes.flatMap(([subject, value]) => (subject === nameAt(position) ? [value] : [])),
    ),
  ];
  let lines = [
    ...positions.flatMap((position, level) =>
      readKey(scope, position, hasTail ? [] : keysAt(level, kept), classesAt(position)),
    ),
    ...(withTrees ?? branches(0, kept)),
    ...(hasTail && snapshot.table ? readTable(scope, snapshot, params, isExact) : []),
  ];
  if (isExact) lines = [`if (arguments.length === ${count}) {`, ...indent(lines), '}'];
  return functionOf(scope, name, params, lines);
}
