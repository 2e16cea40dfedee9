// The errors of calls that select nothing: their first lines and their fields.
import { anchorOf } from '../model/anatomy';
import {
  callableName,
  fullName,
  showParamsFor,
  sideOfContract,
  traitOfContract,
} from '../model/contract';
import type { Callable, Contract, Declared, Signature, TraitFunction } from '../model/declarations';
import type { Pattern } from '../model/pattern';
import { showSignature, showTypes, signatureSource } from '../model/signature';
import { ofPattern, showArgument, showArguments, showTarget } from '../resolve/argument';
import type { Argument } from '../resolve/argument';
import type { Outcome } from '../resolve/implementations';
import { allByTag, closestMethods } from '../resolve/mismatches';
import { settlingSignature } from '../resolve/specificity';
import { developmentOnly } from '../runtime/development';
import { TraitError, type TraitErrorCode, type TraitErrorFacts } from '../runtime/trait-error';
import { commas } from '../support/text';
import { ADVICE, type Lines } from './advice';
import { noteTags } from './tags';

const say = developmentOnly(ADVICE);

function failure(
  code: TraitErrorCode,
  problem: string,
  facts: TraitErrorFacts,
  lines: readonly string[] = [],
): TraitError {
  return new TraitError(code, [problem, ...lines.slice(0, -1)], { ...facts, help: lines.at(-1) });
}

function factsOf(callable: Callable, args: readonly Argument[]): TraitErrorFacts {
  return { functionName: callable.name, types: args.map(showArgument) };
}

function traitFacts(contract: Contract, selves: readonly Argument[]): TraitErrorFacts {
  return { ...factsOf(contract, selves), trait: `${contract.owner}` };
}

function candidateFacts(candidates: readonly (Signature & Declared)[]): TraitErrorFacts {
  return {
    candidates: candidates.map(showSignature),
    locations: candidates.map(({ location }) => `${location}`),
  };
}

function noMatch(
  callable: Callable,
  args: readonly Argument[],
  facts: TraitErrorFacts,
  lines?: Lines,
): TraitError {
  const problem = `no method of ${callableName(callable)} matches (${showArguments(args)})`;
  return failure('no-method', problem, { ...factsOf(callable, args), ...facts }, lines);
}

export function noMethod(fn: TraitFunction, args: readonly Argument[]): TraitError {
  noteTags(allByTag(fn), args);
  const closest = closestMethods(fn, args);
  const facts = candidateFacts(closest.map(({ method }) => method));
  return noMatch(fn, args, facts, say('noMethod', fn, args, closest));
}

export function ambiguous(
  callable: Callable,
  tied: readonly (Signature & Declared)[],
  args: readonly Argument[],
  lines = say('tie', callable, tied, args),
): TraitError {
  noteTags(allByTag(callable), args);
  const settling = settlingSignature(tied, args.length);
  return failure(
    'ambiguous',
    `${callableName(callable)}(${showArguments(args)}) is ambiguous`,
    {
      ...factsOf(callable, args),
      ...candidateFacts(tied),
      settledBy: settling && signatureSource(settling),
    },
    lines,
  );
}

/** For a declaration that implements too little. `params` are the types of the first open contract. */
export function leftOpen(
  place: string,
  target: readonly Pattern[],
  open: readonly Contract[],
  params: readonly Pattern[],
): TraitError {
  const [first] = open;
  return failure(
    'missing-implementation',
    `${place} leaves ${showTypes(target)} without ${commas(open.map(fullName))} (${first.location})`,
    params.every(anchorOf) ? traitFacts(first, params.map(ofPattern)) : {},
    say('leftOpen', place, open, params, target),
  );
}

export function contractFailure(
  contract: Contract,
  outcome: Outcome,
  args: readonly Argument[],
  given?: Lines,
): TraitError {
  const { selves } = outcome;
  noteTags(traitOfContract(contract).onVariants, selves);
  const lines = given ?? say('contract', contract, outcome, args);
  if (outcome.kind === 'ambiguous') return ambiguous(contract, outcome.tied, selves, lines);
  if (outcome.kind === 'no-method') {
    const candidate = `(${commas(showParamsFor(contract, outcome.owner))})`;
    return noMatch(contract, args, { candidates: [candidate] }, lines);
  }
  const [name, side, target] = [fullName(contract), sideOfContract(contract), showTarget(selves)];
  const facts = traitFacts(contract, selves);
  return outcome.kind === 'missing-implementation'
    ? failure(
        outcome.kind,
        `${target} has ${side}, but does not implement ${name} (${contract.location})`,
        facts,
        lines,
      )
    : failure(
        'missing-trait',
        `${name} needs ${side}, which ${target} does not have`,
        facts,
        lines,
      );
}
