import { anchorOf } from '../../../model/anatomy';
import type { Pattern } from '../../../model/pattern';
import type { Side } from '../../../model/trait';
import type { Type } from '../../../model/type';
import { declare, declaredOn, ownerListOf, type Add } from '../../../registry/store';
import { misuse } from '../../../runtime/errors';
import type { DeclarationLocation } from '../../../runtime/location';
import { readOptions, splitOptions } from '../../input/options';
import { requireArity, toSide } from '../../input/readers';
import { say } from '../../messages';
import { withMembers } from '../members/request';
import { addAssignments } from './assignments';

interface Request {
  readonly sides: readonly Side[];
  readonly isAbstract: boolean;
  /** Set if the class's author asks: the class whose prototype takes the traits' members. */
  readonly written?: Type;
}

export function readRequest(place: string, args: readonly unknown[]): Request {
  const [sides, options] = splitOptions(args);
  const { abstract } = readOptions<{ abstract: boolean }>(place, options, {
    abstract: 'boolean',
  });
  if (sides.length === 0 && !abstract) throw misuse(say('nothing to assign', place));
  return { sides: sides.map((side) => toSide(side, place)), isAbstract: !!abstract };
}

export function addSides(
  add: Add,
  location: DeclarationLocation,
  { sides, isAbstract, written }: Request,
  params: Pattern[],
): void {
  const owner = anchorOf(params[0])!;
  // A spread would make each assignment 250 bytes larger.
  const addMarked: Add = (ownerList, fields) =>
    add(ownerList, Object.assign(fields, { isByAuthor: !!written }));
  const assignSides = (): void => {
    if (isAbstract && !declaredOn(owner, 'abstract')[0]) {
      add(ownerListOf(owner), { kind: 'abstract', owner });
    }
    for (const side of sides) addAssignments(addMarked, location, side, params);
  };
  if (written) withMembers(add, written, sides, assignSides);
  else assignSides();
}

export function perform(
  place: string,
  location: DeclarationLocation,
  request: Request,
  params: Pattern[],
): void {
  for (const side of request.sides) requireArity(side.definition, params, place);
  if (request.isAbstract && (params.length > 1 || params[0].kind !== 'type')) {
    throw misuse(say('abstract non-class'));
  }
  declare(location, (add) => addSides(add, location, request, params));
}
