import { because, misuse } from '../../errors/misuse';
import type { DeclarationLocation } from '../../model/location';
import { anchorOf, type Pattern } from '../../model/pattern';
import type { Side } from '../../model/trait';
import { declare, declaredOn, ownerListOf, type Add } from '../../registry/store';
import { readOptions, splitOptions } from '../input/options';
import { requireArity, toSide } from '../input/readers';
import { addAssignments } from './assignments';

interface Request {
  readonly sides: readonly Side[];
  readonly isAbstract: boolean;
  readonly isByAuthor?: true;
}

export function readRequest(place: string, args: readonly unknown[]): Request {
  const [sides, options] = splitOptions(args);
  const { abstract } = readOptions<{ abstract: boolean }>(place, options, {
    abstract: 'boolean',
  });
  if (sides.length === 0 && !abstract) throw misuse(because('nothing to assign', place));
  return { sides: sides.map((side) => toSide(side, place)), isAbstract: !!abstract };
}

export function perform(
  place: string,
  location: DeclarationLocation,
  request: Request,
  params: Pattern[],
): void {
  for (const side of request.sides) requireArity(side.definition, params, place);
  const owner = anchorOf(params[0])!;
  if (request.isAbstract && (params.length > 1 || params[0] !== owner)) {
    throw misuse(because('abstract non-class'));
  }
  const { isByAuthor } = request;
  declare(location, (add) => {
    // A spread would make each assignment 250 bytes larger.
    const addMarked: Add = (ownerList, fields) =>
      add(ownerList, Object.assign(fields, { isByAuthor }));
    for (const side of request.sides) addAssignments(addMarked, location, side, params);
    if (request.isAbstract && !declaredOn(owner, 'abstract')[0]) {
      add(ownerListOf(owner), { kind: 'abstract', owner });
    }
  });
}
