import { isGuard } from '../../../model/anatomy';
import type { Preference, Signature, TraitFunction } from '../../../model/declarations';
import { declare } from '../../../registry/store';
import { isEquivalent } from '../../../resolve/specificity';
import { conflict, misuse } from '../../../runtime/errors';
import type { DeclarationLocation } from '../../../runtime/location';
import { asPattern } from '../../input/readers';
import { say } from '../../messages';
import { methodWith, readSignature } from './methods';

/** A method's guards go at the end of its list. */
function readMethod(owner: TraitFunction, given: unknown): Signature {
  const isGivenGuard = (item: unknown): boolean => {
    const pattern = asPattern(item);
    return !!pattern && isGuard(pattern);
  };
  const guards = Array.isArray(given) ? given.filter(isGivenGuard) : [];
  const patterns = guards[0]
    ? (given as unknown[]).filter((item) => !guards.includes(item))
    : given;
  const signature = readSignature(`${owner.name}.prefer`, patterns, guards);
  if (methodWith(owner, signature)) return signature;
  throw misuse(say('unknown method', owner.name, signature));
}

function rejectCircle(added: Preference): void {
  const { owner, winner, loser } = added;
  const ways = [[added]];
  const seen = new Set([added]);
  for (const way of ways) {
    const last = way.at(-1)!.loser;
    if (isEquivalent(last, winner)) {
      throw conflict(
        way.map(({ location }) => location),
        say('circular preference', owner.name, winner, loser),
      );
    }
    for (const next of owner.preferences) {
      if (seen.has(next) || !isEquivalent(next.winner, last)) continue;
      seen.add(next);
      ways.push([...way, next]);
    }
  }
}

export function addPreference(
  owner: TraitFunction,
  lists: [unknown, unknown],
  location: DeclarationLocation,
): void {
  const [winner, loser] = lists.map((list) => readMethod(owner, list));
  declare(location, (add) =>
    rejectCircle(add(owner.preferences, { kind: 'preference', owner, winner, loser })),
  );
}
