// These end in a review, which keeps its help in production too.
import type { FieldNote } from 'binary-traits';
import { oneLine } from '../support/text';

const EFFECTS = {
  identity: ['Eq compares by identity', 'Eq'],
  'no hash': ['adds nothing to the hash', 'Hash'],
};

export type Weakness = keyof typeof EFFECTS;

export function fieldNote(weakness: Weakness, field: string, type: string): FieldNote {
  const [effect, trait] = EFFECTS[weakness];
  return {
    field: oneLine(field),
    message: `${oneLine(field)} holds a value of ${oneLine(type)}, which ${effect}`,
    help: `give the field a key with @field({ by: (value) => … }), or leave it out with @field({ skip: [${trait}] })`,
  };
}

function sharedNote(cure: string, field: string, type: string): FieldNote {
  return {
    field: oneLine(field),
    message: `${oneLine(field)} holds a value of ${oneLine(type)}, which a clone shares with the original`,
    help: `${cure}, or say that it is shared with @field({ skip: [Clone] })`,
  };
}

export function noCloneNote(field: string, type: string): FieldNote {
  return sharedNote(`give ${oneLine(type)} the trait Clone`, field, type);
}

export function symbolKeyNote(field: string, type: string): FieldNote {
  return sharedNote('make the symbol key a field with @field', field, type);
}
