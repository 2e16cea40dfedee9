// The errors of calls that select nothing: their first lines and their fields.
import {
  argsOf,
  callableName,
  fullName,
  sideOfContract,
  traitOfContract,
} from '../../model/contract';
import type { Callable, Contract, Declared, TraitFunction } from '../../model/declarations';
import { anchorOf, type Pattern } from '../../model/pattern';
import { showSignature, showTypes, signatureSource, type Signature } from '../../model/signature';
import { ofPattern, showArgument, showArguments, showTarget } from '../../resolve/argument';
import type { Argument } from '../../resolve/argument';
import type { Outcome } from '../../resolve/implementations';
import { closestMethods } from '../../resolve/mismatches';
import { settlingSignature } from '../../resolve/specificity';
import { commas } from '../../support/text';
import { help } from '../help';
import { TraitError, type TraitErrorCode, type TraitErrorFacts } from '../trait-error';
import { ADVICE, type Advice, type Lines } from './advice';

/** See `help` for how a production bundle drops the advice. */
function adviceIfAny(): Advice | undefined {
  try {
    if (process.env.NODE_ENV !== 'production') return ADVICE;
  } catch {
    return ADVICE;
  }
  return undefined;
}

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

function noMatch(
  callable: Callable,
  args: readonly Argument[],
  facts: TraitErrorFacts,
  lines: Lines | undefined,
): TraitError {
  const problem = `no method of ${callableName(callable)} matches (${showArguments(args)})`;
  return failure('no-method', problem, { ...factsOf(callable, args), ...facts }, lines);
}

function candidateFacts(candidates: readonly (Signature & Declared)[]): TraitErrorFacts {
  return {
    candidates: candidates.map(showSignature),
    locations: candidates.map(({ location }) => `${location}`),
  };
}

export function noMethod(fn: TraitFunction, args: readonly Argument[]): TraitError {
  const closest = closestMethods(fn, args);
  const facts = candidateFacts(closest.map(({ method }) => method));
  return noMatch(fn, args, facts, adviceIfAny()?.noMethod(fn, args, closest));
}

export function ambiguous(
  callable: Callable,
  tied: readonly (Signature & Declared)[],
  args: readonly Argument[],
  advice = adviceIfAny(),
): TraitError {
  const settling = settlingSignature(tied, args.length);
  return failure(
    'ambiguous',
    `${callableName(callable)}(${showArguments(args)}) is ambiguous`,
    {
      ...factsOf(callable, args),
      ...candidateFacts(tied),
      settledBy: settling && signatureSource(settling),
    },
    advice?.ambiguous(callable, tied, settling, args.length),
  );
}

function missingImplementation(
  problem: string,
  contract: Contract,
  selves: readonly Argument[],
  lines: Lines | undefined,
): TraitError {
  const facts = { ...factsOf(contract, selves), trait: `${contract.owner}` };
  return failure('missing-implementation', problem, facts, lines);
}

/** For a declaration that implements too little. `params` are the types of the first open contract. */
export function leftOpen(
  place: string,
  target: readonly Pattern[],
  open: readonly Contract[],
  params: readonly Pattern[],
): TraitError {
  const [first] = open;
  const problem = `${place} leaves ${showTypes(target)} without ${commas(open.map(fullName))} (${first.location})`;
  if (!params.every(anchorOf)) {
    return new TraitError('missing-implementation', problem, {
      help: help('open contract', first.name),
    });
  }
  const selves = params.map(ofPattern);
  const alike = open.filter((contract) => traitOfContract(contract).arity === params.length);
  const lines = adviceIfAny()?.missingImplementation(alike, selves, place === 'implement');
  return missingImplementation(problem, first, selves, lines);
}

export function contractFailure(
  contract: Contract,
  outcome: Outcome,
  args: readonly Argument[],
  advice = adviceIfAny(),
): TraitError {
  const { selves } = outcome;
  const name = fullName(contract);
  const side = sideOfContract(contract);
  const target = showTarget(selves);
  if (outcome.kind === 'ambiguous') return ambiguous(contract, outcome.tied, selves, advice);
  if (outcome.kind === 'no-method') {
    const params = argsOf(contract).map((arg) =>
      `${arg}`.replaceAll('🔹', () => `${outcome.owner ?? 'Self'}`),
    );
    const facts = { candidates: [`(${commas(params)})`] };
    return noMatch(contract, args, facts, advice?.wrongSelf(contract, params, outcome, args));
  }
  if (outcome.kind === 'missing-implementation') {
    const problem = `${target} has ${side}, but does not implement ${name} (${contract.location})`;
    return missingImplementation(
      problem,
      contract,
      selves,
      advice?.missingImplementation([contract], selves),
    );
  }
  return failure(
    'missing-trait',
    `${name} needs ${side}, which ${target} does not have`,
    { ...factsOf(contract, selves), trait: side.definition.name },
    advice?.missingTrait(side, selves),
  );
}
