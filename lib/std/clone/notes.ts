// What `check` says of the parts of an example that a clone would share with it.
import type { FieldNote } from 'binary-traits';
import { isObject, typeNameOf } from '../../support/reflection';
import { notesOn } from '../eq/notes';
import { noCloneNote, symbolKeyNote } from '../field-notes';
import type { Plan } from '../fields/plans';
import { clonePlans } from './cloning';
import { symbolKeysOf } from './symbol-keys';

/** Nobody expects a function to be copied. */
function isData(value: unknown): value is object {
  return isObject(value) && typeof value !== 'function';
}

function notesOnSymbolKeys({ layout }: Plan, value: object): FieldNote[] {
  return symbolKeysOf(layout, value).flatMap((key) => {
    const held: unknown = Object.getOwnPropertyDescriptor(value, key)!.value;
    if (!isData(held) || layout.declared.some((info) => info.key === key)) return [];
    return symbolKeyNote(`${layout.name}.${String(key)}`, typeNameOf(held));
  });
}

export function notesOnSharing(example: object): FieldNote[] {
  const underSymbols: FieldNote[] = [];
  const lacksClone = (value: object): boolean =>
    isData(value) && !clonePlans.planOf(value).hasTrait;
  const inFields = notesOn(example, noCloneNote, lacksClone, (value) => {
    const plan = clonePlans.planOf(value);
    if (plan.derivation?.tools) underSymbols.push(...notesOnSymbolKeys(plan, value));
    return plan.derivation && plan;
  });
  return [...inFields, ...underSymbols];
}
