import type { Method, Signature } from '../../model/declarations';
import type { Pattern } from '../../model/pattern';
import { showSignature } from '../../model/signature';
import type { Explanations } from './explanation';

export const METHOD_MISUSES = {
  'nameless function': () => ['traitfn needs a name', "write traitfn('tickle')"],
  'not a guard': (place: string, pattern: Pattern) => [
    `${place} has ${pattern} after its list, but that names no positions`,
    'move it into the list, or write a guard such as Is(Relation).on(0, 1)',
  ],
  'guard past the list': (place: string, guard: Pattern, width: number) => [
    `${guard} names a position past the ${width} pattern(s) of ${place}`,
    'count positions from 0, and list a pattern for each: Any will do',
  ],
  'repeated method': (signature: Signature, first: Method) => [
    `${first.owner.name}${showSignature(signature)} repeats the method ${first.owner.name}${showSignature(first)}`,
    'a call runs only one method: merge their bodies into one, or remove one of them',
  ],
} satisfies Explanations;
