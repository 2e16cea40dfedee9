import { asPattern, requireArity, toSide, toType } from '../input/readers';
import { invalid } from '../../errors/trait-error';
import { DeclarationLocation } from '../../model/location';
import { anchorOf, type Pattern } from '../../model/pattern';
import type { Side } from '../../model/trait';
import type { Type } from '../../model/type';
import { declare, declaredOn, ownerListOf } from '../../registry/store';
import { onClass, rejectBare, type Decorator, type Usage } from '../input/dialect';
import { addAssignments } from './assignments';
import { readOptions, splitOptions } from '../input/options';

const USAGE: Usage = ['assign', '@assign(Can(Fly)) class Duck {}'];

interface Request {
  readonly sides: readonly Side[];
  readonly isAbstract: boolean;
}

function readRequest(place: string, args: readonly unknown[]): Request {
  const [sides, options] = splitOptions(args);
  const { abstract } = readOptions<{ abstract: boolean }>(place, options, {
    abstract: ['boolean', 'true'],
  });
  if (sides.length === 0 && !abstract) {
    throw invalid(`${place} got no trait`, 'name one or more sides, such as Can(Fly)');
  }
  return { sides: sides.map((side) => toSide(side, place)), isAbstract: !!abstract };
}

export function rejectTraitAsType(type: Type, place: string): void {
  if (type.trait) {
    throw invalid(
      `${place} needs a type, but ${type} is a trait`,
      `give ${type} a super-trait with @trait({ extends: […] })`,
    );
  }
  const [member] = [...declaredOn(type, 'contract'), ...declaredOn(type, 'law')];
  if (member) {
    throw invalid(
      `${type}.${member.name} is a ${member.kind}, but ${type} is no trait`,
      `move it to a trait, or write @trait in place of ${place}`,
    );
  }
}

function perform(
  place: string,
  location: DeclarationLocation,
  request: Request,
  params: Pattern[],
): void {
  for (const side of request.sides) requireArity(side.definition, params, place);
  const owner = anchorOf(params[0])!;
  if (request.isAbstract && (params.length > 1 || params[0] !== owner)) {
    throw invalid(
      'only a class can be marked abstract',
      'write assignTo(Base, { abstract: true })',
    );
  }
  declare(location, (add) => {
    for (const side of request.sides) addAssignments(add, location, side, params);
    if (request.isAbstract && !declaredOn(owner, 'abstract')[0]) {
      add(ownerListOf(owner), { kind: 'abstract', owner });
    }
  });
}

export function assign(...args: unknown[]): Decorator {
  rejectBare(USAGE, args);
  // This is also what a legacy decorator gets when it is written bare.
  const first = asPattern(args[0]);
  if (first?.kind === 'type') {
    throw invalid(
      `@assign needs a trait, but got the class ${first}`,
      `write ${USAGE[1]}, or assignTo(${first}, …sides), or add @trait to ${first}`,
    );
  }
  const location = new DeclarationLocation(assign);
  const request = readRequest('@assign', args);
  return (...applied) =>
    onClass(USAGE, applied, (type) => {
      rejectTraitAsType(type, '@assign');
      perform('@assign', location, request, [type]);
    });
}

function toTarget(given: unknown): Pattern {
  const pattern = asPattern(given);
  if (!pattern || pattern.kind === 'type') return toType(given, 'assignTo');
  if (pattern.kind === 'Of') return pattern;
  throw invalid(
    `assignTo needs a type first, but ${pattern} is a ${pattern.kind === 'side' ? 'trait' : 'pattern'}`,
    `write assignTo(Type, …sides); for all that match ${pattern}, write implement(Trait, ${pattern}, {})`,
  );
}

export function assignTo(target: unknown, ...args: unknown[]): void {
  const given = Array.isArray(target) && target.length > 0 ? target : [target];
  const params = Array.from(given, toTarget);
  perform('assignTo', new DeclarationLocation(assignTo), readRequest('assignTo', args), params);
}
