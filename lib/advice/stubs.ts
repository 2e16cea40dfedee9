import { argsOf, isOnClass, selfPositions, sideOfContract } from '../model/contract';
import type { Contract } from '../model/declarations';
import { ANY, SELF, type Pattern } from '../model/pattern';
import { isOfPlatform, lineage, OBJECT, PLAIN_OBJECT, type Type } from '../model/type';
import { showTarget, type Argument } from '../resolve/argument';
import { memberHolder, unimplemented } from '../resolve/implementations';
import type { Key } from '../support/reflection';
import { commas, nearMiss, oneLine } from '../support/text';

const IDENTIFIER = /^[a-z_$\xc0-\uffff][\w$\xc0-\uffff]*$/i;

function annotation(pattern: Pattern, self: Argument): string {
  const type = pattern === SELF ? self.type : pattern;
  if (type.kind !== 'type') return 'unknown';
  if (type === OBJECT || type === PLAIN_OBJECT || type.variant) return 'object';
  const name = type.sealedName?.toLowerCase() ?? String(type);
  return /^(Array|Set|Promise)$/.test(name) ? `${name}<unknown>` : name;
}

function memberName(key: Key): string {
  if (typeof key === 'symbol') return `[${oneLine(key.description ?? '')}]`;
  return oneLine(IDENTIFIER.test(key) ? key : JSON.stringify(key));
}

/** The run time knows only the name of an abstract member. */
export function memberStub(key: Key): string {
  return `${memberName(key)}(): never /* signature unknown: see the trait */ { throw new Error('not implemented'); }`;
}

export function nearMember(type: Type, key: Key): string | undefined {
  const names = lineage(type).flatMap(({ proto }) => Object.getOwnPropertyNames(proto ?? {}));
  const near = nearMiss(oneLine(key), names);
  return near && oneLine(near);
}

export function methodStub(contract: Contract, self: Argument, isMethod: boolean): string {
  const { key, args, returns } = contract;
  const [receiver] = selfPositions(contract);
  const params = argsOf(contract).flatMap((arg, position) => {
    if (!isMethod) return position === receiver ? 'self' : `arg${position}`;
    return position === receiver ? [] : `arg${position}: ${annotation(arg, self)}`;
  });
  const result = annotation(typeof returns === 'object' ? returns : ANY, self);
  const unknown = !args ? 'signature' : result === 'unknown' && 'result type';
  return (
    `${memberName(key)}(${commas(params)})` +
    // Without an annotation a body that throws returns void, which few contracts accept.
    `: ${result === 'unknown' ? 'never' : result}${unknown ? ` /* ${unknown} unknown: see the contract */` : ''}` +
    " { throw new Error('not implemented'); }"
  );
}

/** Code to paste that implements the contract: a method where the class is the user's own. */
export function stubFor(
  contract: Contract,
  selves: readonly Argument[],
  isOutside?: boolean,
): string {
  const side = sideOfContract(contract);
  const [self] = selves;
  const trait = side.positive ? side.definition.name : side;
  if (!isOutside && selves.length === 1 && !isOfPlatform(self.type)) {
    return `@implement(${trait}) ${isOnClass(contract) ? 'static ' : ''}${methodStub(contract, self, true)}`;
  }
  // An `implement` that leaves another contract open would be rejected.
  const open = unimplemented(side, selves);
  const methods = (open.includes(contract) ? open : [contract, ...open]).map((one) =>
    methodStub(one, self, false),
  );
  return `implement(${trait}, ${showTarget(selves)}, { ${commas(methods)} });`;
}

export function stubsHelp(stubs: readonly string[]): string {
  return stubs[0] && `add ${[...new Set(stubs)].join('\n    and ')}`;
}

/** A method of the type whose name is nearly the contract's. */
export function misspelling(
  contract: Contract,
  [{ type }]: readonly Argument[],
): string | undefined {
  const names = lineage(type).flatMap((owner) =>
    Object.getOwnPropertyNames(memberHolder(contract, owner) ?? {}),
  );
  const near = nearMiss(contract.name, names);
  return near && oneLine(near);
}
