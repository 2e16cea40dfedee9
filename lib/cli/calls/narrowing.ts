// Where the compiler's narrowing of a value may be out of date.
import type { Node, Type } from '../compiler/program';
import { symbolOf, walk } from '../compiler/syntax';
import { reachFrom, receiverOf } from './accesses';
import type { Condition, Conditions } from './conditions';
import type { Domains } from './domains';
import type { Domain } from './questions';
import type { Context } from './references';
import { isPresent, primitiveShapeOf, unknown } from './shapes';
import type { Writes } from './writes';

function nodesOf(condition: Condition): Node[] {
  return 'parts' in condition ? condition.parts.flatMap(nodesOf) : [condition.node];
}

export class Narrowing {
  constructor(
    private readonly context: Context,
    private readonly reader: {
      readonly domains: Domains;
      readonly conditions: Conditions;
      readonly writes: Writes;
    },
  ) {}

  /**
   * The compiler narrows a field or a captured variable as if no other code changed it. Where some
   * might have, this gives the values that were narrowed away.
   */
  lostBy(read: Node): Domain | undefined {
    const { program } = this.context;
    const { ts, checker } = program;
    const { domains, writes } = this.reader;
    const receiver = receiverOf(program, read);
    if (!receiver && !ts.isIdentifier(read)) return undefined;
    const volatility = writes.volatilityOf(read);
    if (volatility === 'fixed' || volatility === 'local') return undefined;
    const first = this.firstMentionOf(read);
    const isFresh = first && !writes.mayChange(first, volatility, read);
    if (isFresh) return undefined;
    const symbol = ts.isElementAccessExpression(read) ? undefined : symbolOf(program, read);
    if (!symbol) return first && [unknown('stale')];
    const declared = checker.getTypeOfSymbol(symbol);
    const now = domains.unionOf(checker.getTypeAtLocation(read));
    // One literal can have several types, as can `undefined`.
    const isKept = (type: Type): boolean =>
      now.includes(type) ||
      (!!primitiveShapeOf(this.context, type) &&
        now.some(
          (one) => checker.isTypeAssignableTo(type, one) && !(one.flags & ts.TypeFlags.Object),
        ));
    const lost = domains.unionOf(declared).filter((type) => !isKept(type));
    if (lost.length > 0) return lost.flatMap(domains.ofMember);
    const isOtherObject = receiver && this.lostBy(receiver)?.some(isPresent);
    return isOtherObject ? [unknown('stale')] : undefined;
  }

  firstMentionOf(read: Node): Node | undefined {
    const mentions: Node[] = [];
    const look = (node: Node): boolean => {
      const reach = reachFrom(this.context, read, node);
      return !(reach && mentions.push(reach.read));
    };
    for (const condition of nodesOf(this.reader.conditions.over(read)))
      if (look(condition)) walk(condition, look);
    return mentions.sort((a, b) => a.pos - b.pos)[0];
  }
}
