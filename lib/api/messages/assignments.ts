import type { Assignment, Contract, Law } from '../../model/declarations';
import type { Pattern } from '../../model/pattern';
import { showTypes } from '../../model/signature';
import { showRequirements, type Side, type Trait } from '../../model/trait';
import type { Type } from '../../model/type';
import { commas } from '../../support/text';
import { exampleOfDecorator, exampleOfOption } from './examples';
import type { Explanations } from './explanation';

export const ASSIGNMENT_MISUSES = {
  'nothing to assign': (place: string) => [
    `${place} got no trait`,
    'name one or more sides, such as Can(Fly)',
  ],
  'class as side': (type: Type) => [
    `@assign needs a trait, but got the class ${type}`,
    `write ${exampleOfDecorator('assign')}, or assignTo(${type}, …sides), or add @trait to ${type}`,
  ],
  'pattern as type': (pattern: Pattern) => [
    `assignTo needs a type first, but ${pattern} is a ${pattern.kind === 'side' ? 'trait' : 'pattern'}`,
    `write assignTo(Type, …sides); for all that match ${pattern}, write implement(Trait, ${pattern}, {})`,
  ],
  'trait as type': (place: string, type: Type) => [
    `${place} needs a type, but ${type} is a trait`,
    `give ${type} a super-trait with @trait({ extends: […] })`,
  ],
  'member outside trait': (place: string, { owner, name, kind }: Contract | Law) => [
    `${owner}.${name} is a ${kind}, but ${owner} is no trait`,
    `move it to a trait, or write @trait in place of ${place}`,
  ],
  'abstract non-class': () => [
    'only a class can be marked abstract',
    'write assignTo(Base, { abstract: true })',
  ],
  'disposed trait': ({ name }: Trait) => [
    `${name} was disposed of with its module`,
    'import it again',
  ],
  'negated composite': ({ name, negative, parts }: Trait) => [
    `${negative} cannot be assigned: ${name} is a composite of ${commas(showRequirements(negative.definition, parts))}`,
    `assign the opposite of one of its parts, such as ${parts[0].side.opposite}`,
  ],
  'both sides': (side: Side, params: readonly Pattern[], isOneDeclaration: boolean) => [
    `${showTypes(params)} cannot be both ${side} and ${side.opposite}`,
    `remove one of them${isOneDeclaration ? '' : ', or assign the other side to a subclass'}`,
  ],
  'crossing sides': (
    params: readonly Pattern[],
    other: Assignment,
    overlap: readonly Pattern[],
  ) => [
    `${other.side.opposite} for ${showTypes(params)} crosses ${other.side} for ${showTypes(other.params)}`,
    `first assign one side to their overlap: assignTo(${showTypes(overlap)}, …)`,
  ],
  'not derivable': (side: Side) => [
    `${side.positive ? side.definition.name : side} cannot be derived`,
    `use @assign(${side}), or give ${side.definition.name} a deriver: @trait({ derive: (type) => ({ … }) })`,
  ],
  'bad only': () => [
    'the option only of @derive needs the names of one or more fields, each once',
    `write ${exampleOfOption('only')}`,
  ],
  'contents declared twice': (type: Type) => [
    `the contents of ${type} are declared twice`,
    'remove one',
  ],
} satisfies Explanations;
