import { fullName } from '../../model/contract';
import type { Contract } from '../../model/declarations';
import type { Pattern } from '../../model/pattern';
import { showTypes } from '../../model/signature';
import type { Side } from '../../model/trait';
import { nearMiss, oneLine, suggest } from '../../support/text';
import type { Explanations } from './explanation';

export const IMPLEMENTATION_MISUSES = {
  'function as contract': (name: string) => [
    `@implement needs a trait or a contract, but ${name} is a trait function`,
    `write @${name}.when([…]) static method(…) {…}`,
  ],
  'contract as trait': (contract: Contract) => [
    `implement from outside needs a trait, but ${fullName(contract)} is a contract`,
    `write implement(${contract.owner}, Type, { ${contract.name}(self) {…} })`,
  ],
  'no functions': (side: Side, target: readonly Pattern[]) => [
    'implement got no functions',
    `write implement(${side}, ${showTypes(target)}, { … })`,
  ],
  'unknown member'(key: string, holder: object) {
    const near = nearMiss(key, Object.getOwnPropertyNames(holder));
    return [
      `the class has no method ${oneLine(key)}`,
      near ? `did you mean ${oneLine(near)}?` : `define ${oneLine(key)} first`,
    ];
  },
  'unknown contract': (
    side: Side,
    key: PropertyKey,
    known: readonly Contract[],
    isOnMember?: boolean,
  ) => {
    const [name, trait] = [oneLine(key), side.definition.name];
    const names = known.map((contract) => contract.name);
    const alternative = isOnMember
      ? ` (to keep the method's name, write @implement(${trait}.contract))`
      : '';
    return [
      `${side} has no contract named ${name}`,
      names[0]
        ? suggest(name, names) + alternative
        : `declare it in ${trait}: @required static ${name}: …`,
    ];
  },
  'implemented twice': (contract: Contract, target?: readonly Pattern[]) => [
    `${fullName(contract)} is implemented twice for ${target ? showTypes(target) : 'one class'}`,
    'remove one of them',
  ],
  'negative blanket': (place: string, side: Side) => [
    `${place} would do nothing: a blanket cannot take a trait away`,
    `call assignTo(Type, ${side}) for each type, or narrow what gives ${side.opposite}`,
  ],
} satisfies Explanations;
