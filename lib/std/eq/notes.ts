// What `check` says of the parts of an example that a standard trait cannot see into.
import type { FieldNote } from 'binary-traits';
import { isObject, typeNameOf } from '../../support/reflection';
import { keyOfField } from '../fields/layout';
import type { Plan } from '../fields/plans';
import { equalityPlans } from './equality';
import { basisOf } from './foreign';

export function goesByIdentity(value: object): boolean {
  return basisOf(equalityPlans.planOf(value), value) === 'identity';
}

/** A note for each field of a derived class, at any depth, that holds a value for which `isWeak`. */
export function notesOn(
  example: object,
  noteOn: (field: string, type: string) => FieldNote,
  isWeak: (value: object) => boolean,
  structureOf: (value: object) => Plan | undefined,
): FieldNote[] {
  const notes: FieldNote[] = [];
  const seen = new Set<object>();
  const parts: [value: unknown, field: string][] = [[example, '']];
  for (const [value, field] of parts) {
    if (!isObject(value)) continue;
    const plan = structureOf(value);
    if (!plan && field && isWeak(value)) notes.push(noteOn(field, typeNameOf(value)));
    if (!plan || seen.has(value) || !plan.layout.canRead(value)) continue;
    seen.add(value);
    const { layout, derivation } = plan;
    for (const own of layout.fieldsOf(value)) {
      // A key is the author's word on how the field compares.
      if (layout.isKeyed(own)) continue;
      const name = derivation!.tools ? `${layout.name}.${String(keyOfField(own))}` : field;
      parts.push([layout.read(value, own), name]);
    }
    const { container } = layout;
    const contents = container?.entries?.(value).flat() ?? container?.items?.(value) ?? [];
    for (const item of Array.from(contents))
      if (isObject(item)) parts.push([item, field || layout.name]);
  }
  return notes;
}
