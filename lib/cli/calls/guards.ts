// What the code around a call shows of its arguments, where their types cannot: a trait with no members
// narrows nothing, and the compiler learns little from a test of a property or one that failed.
import type TypeScript from 'typescript';
import type { Node } from '../compiler/program';
import type { Survey } from '../compiler/survey';
import { bare, walk } from '../compiler/syntax';
import { aliasOf, isSame, MOST_ALIASES, reachFrom, receiverOf } from './accesses';
import type { Condition } from './conditions';
import { isFiltered } from './filters';
import { givenTo } from './parameters';
import type { Doubt, Fact, Path } from './questions';
import type { Context } from './references';
import { membersOf } from './shapes';
import { equalityIn, testsIn, under, type Asked } from './tests';
import { greaterOf, type Writes } from './writes';

/** An expression whose value is an argument, or a property of a literal that is one. */
export interface Subject {
  readonly node: Node;
  readonly path: Path;
  /** Set for the expression that a constant was copied from. */
  readonly isOriginal?: boolean;
  /** Set for an object that was spread into the value, which may differ from it in any way. */
  readonly isSpread?: boolean;
}

const UNTOLD: Fact = { kind: 'all', parts: [] };

/** What is known at one call. */
export class Guards {
  readonly facts: Fact[] = [];
  readonly doubts: Doubt[] = [];
  private readonly understood = new Set<Node>();

  constructor(
    private readonly context: Context,
    private readonly survey: Survey,
    private readonly writes: Writes,
    private readonly call: Node,
    private readonly subjects: readonly Subject[],
  ) {}

  learn(condition: Condition): void {
    const add = (fact: Fact): unknown =>
      fact.kind === 'all' ? fact.parts.forEach(add) : this.facts.push(fact);
    add(this.factOf(condition));
    for (const { node, path, isOriginal, isSpread } of this.subjects) {
      if (this.survey.tests.some((test) => this.mayGuard(test, node))) this.doubt(path, 'needed');
      if (this.writes.hasAssignedProperty(node)) this.doubt(path, 'chosen', true);
      const isAssigned = this.writes.volatilityOf(node) !== 'fixed';
      const { tests, doubt } = givenTo(this.context, this.survey, node, isAssigned);
      const [position, ...keys] = path;
      for (const test of isSpread ? [] : tests) {
        // Only the class of an object is sure to last.
        const isStale =
          test.kind === 'allOf' && (isOriginal || this.writes.hasAssignedProperty(node));
        this.facts.push({ kind: 'test', position, test: under(keys, test), holds: true, isStale });
      }
      if (doubt) this.doubt(path, doubt);
      if (isFiltered(this.survey.program, node)) this.doubt(path, 'chosen');
    }
  }

  private doubt(path: Path, when: Doubt['when'], isBelow?: boolean): void {
    this.doubts.push({ paths: [path], when, isBelow, reason: 'guard' });
  }

  private factOf(condition: Condition): Fact {
    if ('parts' in condition)
      return joined(
        condition.kind,
        condition.parts.map((part) => this.factOf(part)),
      );
    if (condition.kind === 'evaluated') return this.lookInto(condition.node);
    const { node, truth, equals } = condition;
    if (!equals) return this.factIn(node, truth);
    if (node.kind === this.survey.program.ts.SyntaxKind.TrueKeyword)
      return this.factIn(equals, truth);
    const fact = this.firstFact(equalityIn(this.context, node, equals), truth);
    return fact ?? joined('all', [this.lookInto(node), this.lookInto(equals)]);
  }

  private factIn(given: Node, truth: boolean, aliases = MOST_ALIASES): Fact {
    const { program } = this.survey;
    const { ts } = program;
    const { AmpersandAmpersandToken: and, BarBarToken: or, ExclamationToken: not } = ts.SyntaxKind;
    const node = bare(program, given);
    if (ts.isPrefixUnaryExpression(node) && node.operator === not)
      return this.factIn(node.operand, !truth, aliases);
    if (ts.isBinaryExpression(node) && [and, or].includes(node.operatorToken.kind)) {
      const parts = [node.left, node.right].map((part) => this.factIn(part, truth, aliases));
      return joined(truth === (node.operatorToken.kind === and) ? 'all' : 'any', parts);
    }
    const fact = this.firstFact(testsIn(this.context, node), truth);
    if (fact) this.understood.add(node);
    const alias = !fact && aliases > 0 && aliasOf(program, node);
    if (alias && alias.keys.length === 0) return this.factIn(alias.read, truth, aliases - 1);
    return fact ?? this.lookInto(node);
  }

  private firstFact(readings: readonly Asked[], truth: boolean): Fact | undefined {
    const { program } = this.survey;
    for (const { value, test, isNegated = false } of readings) {
      const facts = this.subjects.flatMap(({ node, path, isOriginal, isSpread }): Fact[] => {
        const reach = reachFrom(this.context, node, value);
        if (isSpread && reach?.keys.length === 0) return [];
        if (!reach || (reach.keys[0] && !this.isOfObjects(bare(program, value)))) return [];
        const volatility = greaterOf(
          this.writes.volatilityOf(reach.read),
          reach.read === bare(program, value) ? 'fixed' : this.writes.volatilityOfKeys(reach.keys),
        );
        const isStale =
          isSpread ||
          (isOriginal && volatility !== 'fixed') ||
          this.writes.mayChange(reach.read, volatility, this.call);
        const [position, ...keys] = path;
        const nested = under([...keys, ...reach.keys], test);
        return [{ kind: 'test', position, test: nested, holds: truth !== isNegated, isStale }];
      });
      if (facts.length > 0) return joined('all', facts);
    }
    return undefined;
  }

  /** Whether a path goes through objects alone. A pattern finds no property on a primitive. */
  private isOfObjects(access: Node): boolean {
    const { program } = this.survey;
    const { ts, checker } = program;
    const alias = aliasOf(program, access);
    if (alias && alias.keys.length === 0) return this.isOfObjects(alias.read);
    const receiver = alias ? alias.read : receiverOf(program, access);
    if (!receiver) return true;
    const isObject = (type: TypeScript.Type): boolean =>
      type.flags & ts.TypeFlags.Intersection
        ? program.partsOf(type).every(isObject)
        : !!(type.flags & ts.TypeFlags.Object);
    const type = checker.getTypeAtLocation(receiver);
    return membersOf(program, checker.getBaseConstraintOfType(type) ?? type).every(isObject);
  }

  /** Notes what a condition that is not understood reads of the arguments. */
  private lookInto(condition: Node, aliases = MOST_ALIASES): Fact {
    const { program, roles } = this.survey;
    const { ts } = program;
    const look = (node: Node): boolean => {
      if (ts.isCallExpression(node) && roles.of(node) === 'query')
        this.doubts.push({ paths: [], when: 'needed', reason: 'guard' });
      const found = this.subjects.flatMap(({ node: base, path }) => {
        const reach = reachFrom(this.context, base, node);
        return reach ? [[path, reach.keys] as const] : [];
      });
      for (const [path, keys] of found) {
        // A method, and the constructor, can tell anything of their object.
        const isCallee = ts.isCallExpression(node.parent) && node.parent.expression === node;
        const isOfOwner = isCallee || keys.at(-1) === 'constructor';
        const when = this.isTestOfType(node.parent) ? 'needed' : 'chosen';
        this.doubt(
          [...path, ...(isOfOwner ? keys.slice(0, -1) : keys)],
          isOfOwner ? 'chosen' : when,
        );
      }
      const alias = found.length === 0 && aliases > 0 && aliasOf(program, node);
      if (alias && alias.read.getSourceFile() === this.survey.file)
        this.lookInto(alias.read, aliases - 1);
      return found.length === 0;
    };
    if (look(condition)) walk(condition, look);
    return UNTOLD;
  }

  /** Whether a use of a value can tell its type in a way that the compiler does not follow. */
  private isTestOfType(use: Node): boolean {
    const { ts } = this.survey.program;
    if (ts.isBinaryExpression(use))
      return use.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword;
    return ts.isTypeOfExpression(use) || ts.isCallExpression(use);
  }

  /** Whether an earlier `hasTrait` could decide that the call is reached, as through a variable. */
  private mayGuard(test: TypeScript.CallExpression, subject: Node): boolean {
    const { program } = this.survey;
    const { ts } = program;
    if (test.end > subject.pos || this.understood.has(test)) return false;
    if (!isSame(program, test.arguments[0], subject)) return false;
    let node: Node = test;
    while (ts.isPrefixUnaryExpression(node.parent) || ts.isParenthesizedExpression(node.parent))
      node = node.parent;
    // Those that lead here are among the conditions.
    return !ts.isIfStatement(node.parent) && !ts.isConditionalExpression(node.parent);
  }
}

function joined(kind: 'all' | 'any', given: readonly Fact[]): Fact {
  if (kind === 'any' && given.includes(UNTOLD)) return UNTOLD;
  const parts = given.filter((part) => part !== UNTOLD);
  if (parts.length === 1) return parts[0];
  return kind === 'all' && parts.length === 0 ? UNTOLD : { kind, parts };
}
