// Reviews a class against the instance members of its traits.
import { memberStub, nearMember } from '../../advice/stubs';
import { memberConflict } from '../../api/declare/members/copies';
import { FieldCopier, rivalsFor } from '../../api/declare/mixin/fields';
import type { TypeLike } from '../../api/typing/patterns';
import type { Trait } from '../../model/trait';
import {
  descendsFrom,
  lineage,
  tokenOf,
  typeOfClass,
  writtenClass,
  type Type,
} from '../../model/type';
import { classesBelow, constructedWith } from '../../resolve/fields';
import { originOf } from '../../resolve/members';
import type { TraitError } from '../../runtime/trait-error';
import type { Class, Key } from '../../support/reflection';
import { setsField, writtenFieldsOf } from '../../support/written-fields';
import { categoryLeftBehind, errorDetail, fieldLeftBehind, mayLackField } from '../messages';
import { UNSEEN_FIELD } from '../messages';
import { infoOfMember } from './obligations';
import type { Findings, Miss } from './review';
import { examplesOf } from './trials';

const REASON = 'Missing implementation';

/** Gives nothing if there are none. */
function examplesHave(type: Type, key: Key): boolean | undefined {
  try {
    const examples = examplesOf(type);
    return examples[0] === undefined ? undefined : examples.every((one) => key in Object(one));
  } catch {
    return undefined;
  }
}

/** Whether instances have a field. Gives nothing if neither the examples nor the source can tell. */
function hasField(type: Type, key: Key): boolean | undefined {
  if (descendsFrom(type, typeOfClass(Error)) && key in new Error()) return true;
  const classes = [...lineage(type), ...constructedWith(type).map((trait) => trait.type)];
  const written = classes.filter(({ mixedIn, token }) => token && !mixedIn);
  const found =
    examplesHave(type, key) ??
    setsField(
      written.map(({ token }) => token),
      key,
    );
  // A method may set it later.
  const isLate = ({ token }: Type): boolean => {
    const { isCertain, initial } = writtenFieldsOf(token!);
    return isCertain.has(key) && !initial.has(key);
  };
  return found === false && written.some(isLate) ? undefined : found;
}

/** Whether a class below the one that has a tie defines the member, and so settles that. */
function isSettledBelow(holder: Type, type: Type, key: Key): boolean {
  return classesBelow(holder, type).some(
    ({ token }) => token && writtenFieldsOf(token).isCertain.has(key),
  );
}

function reviewMember(
  findings: Findings,
  type: Type,
  trait: Trait,
  key: Key,
  location: Miss['location'],
): void {
  const contract = infoOfMember(trait, key);
  const [holder, providers = []] = originOf(type, key);
  const isPresent = !!holder || hasField(type, key);
  if (isPresent === undefined) return void findings.untried.push(contract);
  if (!isPresent) {
    const nearMiss = nearMember(type, key);
    const hints = { stub: memberStub(key), nearMiss, ...(!nearMiss && { detail: UNSEEN_FIELD }) };
    return findings.miss({ contract, reason: REASON, location, ...hints });
  }
  const isTie = providers.length > 1 && !isSettledBelow(holder!, type, key);
  if (isTie) {
    // It is reported once, though each of the traits leads here.
    const isSame = ({ contract: other }: Miss): boolean =>
      !!other.isInstanceMember && other.name === contract.name;
    if (findings.misses.some(isSame)) return;
    const error = memberConflict(type, key, providers);
    return findings.miss({ contract, reason: REASON, location, error, detail: errorDetail(error) });
  }
  const provider = providers.length === 1 ? providers[0].type : undefined;
  findings.implemented.push(
    Object.assign(contract, {
      source: provider ? ('default' as const) : ('member' as const),
      implementedBy: tokenOf(provider ?? writtenClass(holder ?? type, type)) as TypeLike,
    }),
  );
}

/** Constructs the traits as an instance would, to find the fields that tie and those that are refused. */
function reviewCopiedFields(findings: Findings, type: Type, location: Miss['location']): void {
  const sample: object = Object.create(type.proto!);
  const miss = (trait: Trait, key: Key, error: TraitError): void => {
    const contract = infoOfMember(trait, key);
    findings.miss({ contract, reason: REASON, location, error, detail: errorDetail(error) });
  };
  /** For each tie, the `mixin` that brought it about. A later one may settle it. */
  const origins = new Map<readonly Trait[] | undefined, Type>();
  for (const made of lineage(type).reverse()) {
    if (!made.mixedIn || !made.received) continue;
    try {
      new FieldCopier(made, tokenOf(type) as Class, {}, miss).copyTo(sample);
    } catch {
      // An initializer may need what only a running program has, as Angular's `inject` does.
    }
    for (const rivals of Reflect.ownKeys(sample).map((key) => rivalsFor(sample, key))) {
      if (!origins.has(rivals)) origins.set(rivals, made);
    }
  }
  for (const key of Reflect.ownKeys(sample)) {
    const rivals = rivalsFor(sample, key);
    if (!rivals || isSettledBelow(origins.get(rivals)!, type, key)) continue;
    miss(rivals[0], key, memberConflict(type, key, rivals));
  }
}

/** A trait has the methods of a super-trait from its options, but only `mixin` can bring the fields. */
function reviewInheritedFields(findings: Findings, type: Type, location: Miss['location']): void {
  for (const ancestor of lineage(type)) {
    for (const trait of (ancestor.trait && ancestor.received?.traits) || []) {
      for (const key of writtenFieldsOf(trait.type.token!).initial as Set<Key>) {
        const isPresent = key in type.proto! || hasField(type, key);
        if (isPresent) continue;
        const detail = fieldLeftBehind(type, ancestor, trait);
        if (isPresent === false)
          findings.miss({ contract: infoOfMember(trait, key), reason: REASON, location, detail });
        else findings.warnings.push({ message: mayLackField(type, key), location, help: detail });
      }
    }
  }
}

/** The compiler gives a class the methods of its traits' categories, but nothing copies those. */
function reviewCategory(findings: Findings, type: Type, trait: Trait): void {
  if (!trait.hasMethods || !trait.category) return;
  const keys = lineage(trait.category).flatMap(({ proto }) =>
    Object.getOwnPropertyNames(proto ?? {}),
  );
  const lacked = keys.find((key) => !(key in type.proto!));
  if (lacked !== undefined) findings.warnings.push(categoryLeftBehind(type, trait, lacked));
}

export function reviewMembers(
  findings: Findings,
  type: Type,
  traits: readonly Trait[],
  location: Miss['location'],
): void {
  for (const trait of traits) {
    for (const key of [...trait.abstractMembers, ...trait.provides]) {
      reviewMember(findings, type, trait, key, location);
    }
  }
  if (!type.proto || type.sealedName) return;
  for (const trait of traits) reviewCategory(findings, type, trait);
  reviewCopiedFields(findings, type, location);
  reviewInheritedFields(findings, type, location);
}
