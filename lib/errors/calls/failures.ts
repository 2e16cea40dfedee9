import { argsOf, fullName, sideOfContract } from '../../model/contract';
import type { Callable, Contract, Declared, TraitFunction } from '../../model/declarations';
import { TraitError, type TraitErrorFacts } from '../trait-error';
import { ANY, type Pattern } from '../../model/pattern';
import { showParams, showSignature, signatureSource, type Signature } from '../../model/signature';
import { columns, commas, indent } from '../../support/text';
import { isObject, ownValue } from '../../model/type';
import { assignmentHelp } from './advice';
import { attempt } from '../../resolve/attempt';
import type { Outcome } from '../../resolve/implementations';
import { appliesTo } from '../../resolve/matches';
import { settlingSignature } from '../../resolve/specificity';
import { misspelling, stubFor } from './stubs';
import {
  showArgument,
  showArguments,
  showTarget,
  argumentAt,
  type Argument,
} from '../../resolve/argument';

export function callableName(callable: Callable): string {
  return callable.kind === 'contract' ? fullName(callable) : callable.name;
}

function factsOf(callable: Callable, args: readonly Argument[]): TraitErrorFacts {
  return { functionName: callable.name, types: args.map(showArgument) };
}

/** The signature with ✗ before each part that the arguments do not meet. */
export function markMismatches(
  signature: Signature,
  args: readonly Argument[],
): { text: string; met: boolean[] } {
  const { params: fixed, rest, guards: conditions = [] } = signature;
  const parts: Signature[] = [
    ...fixed.map((param, position) => ({ params: [...Array(position).fill(ANY), param] })),
    ...(rest ? [{ params: fixed.map(() => ANY), rest }] : []),
    ...conditions.map((guard) => ({ params: [], guards: [guard] })),
  ];
  // Dispatch may never have asked these, so a rule that fails here is not the call's fault.
  const met = parts.map((part) => !!attempt(() => appliesTo(part, args)));
  const params = showParams(signature);
  const texts = [...params, ...conditions].map((part, index) => `${met[index] ? '' : '✗ '}${part}`);
  const guards = texts.splice(params.length);
  return { text: `(${commas(texts)})${guards[0] ? ` where ${commas(guards)}` : ''}`, met };
}

export function noMethod(fn: TraitFunction, args: readonly Argument[]): TraitError {
  const count = (met: boolean[], wanted: boolean): number => met.filter((m) => m === wanted).length;
  const closest = fn.listed
    .items()
    .map((method) => ({ method, ...markMismatches(method, args) }))
    .sort(
      (a, b) =>
        count(a.met, false) - count(b.met, false) || count(b.met, true) - count(a.met, true),
    )
    .slice(0, 3);
  const [assignable] = closest.flatMap(({ method, met }) => {
    const position = met.indexOf(false);
    const param: Pattern | undefined = method.params[position];
    return count(met, false) === 1 && param?.kind === 'side' && param.positive && args[position]
      ? `, or assign ${param} to ${args[position].type}`
      : [];
  });
  const rows = closest.map(({ method, text }) => [fn.name + text, `${method.location}`]);
  const types = showArguments(args);
  return new TraitError(
    'no-method',
    [
      `no method of ${fn.name} matches (${types})`,
      ...(rows[0] ? ['closest candidates:', ...indent(columns(rows))] : ['it has no methods']),
    ],
    {
      ...factsOf(fn, args),
      candidates: closest.map(({ method }) => showSignature(method)),
      locations: rows.map((row) => row[1]),
      help: `add ${fn.name}.when([${types}], …)${assignable ?? ''}`,
    },
  );
}

/** The declaration that would settle a tie, if one is verified to. */
export function settlement(
  callable: Callable,
  tied: readonly Signature[],
  count: number,
): { settledBy?: string; help: string } {
  const signature = settlingSignature(tied, count);
  if (!signature) return { help: 'narrow or remove one of the candidates' };
  const settledBy = signatureSource(signature);
  if (callable.kind === 'function')
    return { settledBy, help: `add ${callable.name}.when(${settledBy}, …)` };
  const target = count > 1 ? settledBy : signature.params[0];
  return {
    settledBy,
    help: `add implement(${callable.owner}, ${target}, { ${callable.name}(…) {…} })`,
  };
}

export function candidateLines(
  callable: Callable,
  tied: readonly (Signature & Declared)[],
): string[] {
  const rows = tied.map((one) => [callableName(callable) + showSignature(one), `${one.location}`]);
  return ['candidates:', ...indent(columns(rows))];
}

export function ambiguous(
  callable: Callable,
  tied: readonly (Signature & Declared)[],
  args: readonly Argument[],
): TraitError {
  const problem = `${callableName(callable)}(${showArguments(args)}) is ambiguous`;
  return new TraitError('ambiguous', [problem, ...candidateLines(callable, tied)], {
    ...factsOf(callable, args),
    candidates: tied.map(showSignature),
    locations: tied.map(({ location }) => `${location}`),
    ...settlement(callable, tied, args.length),
  });
}

export function missingImplementation(
  contracts: readonly Contract[],
  selves: readonly Argument[],
  problem: string,
  isOutside?: boolean,
): TraitError {
  const [first] = contracts;
  const spellings = contracts.flatMap((contract) => {
    const { value } = selves[0];
    if (isObject(value) && typeof ownValue(value, contract.key) === 'function') {
      return `its ${contract.name} is a field, which counts only under @implement`;
    }
    const near = misspelling(contract, selves);
    return near ? `${selves[0].type} has ${near}: did you mean ${contract.name}?` : [];
  });
  return new TraitError('missing-implementation', [problem, ...spellings], {
    ...factsOf(first, selves),
    trait: String(first.owner),
    help: `add ${contracts.map((contract) => stubFor(contract, selves, isOutside)).join('\n    and ')}`,
  });
}

export function contractFailure(
  contract: Contract,
  outcome: Outcome,
  args: readonly Argument[],
): TraitError {
  const { selves } = outcome;
  const name = fullName(contract);
  const side = sideOfContract(contract);
  const target = showTarget(selves);
  if (outcome.kind === 'ambiguous') return ambiguous(contract, outcome.tied, selves);
  if (outcome.kind === 'no-method') {
    const { position, owner } = outcome;
    const params = argsOf(contract).map((arg, n) => `${n === position ? '✗ ' : ''}${arg}`);
    const candidate = `(${commas(params)})`.replaceAll('🔹', () => `${owner ?? 'Self'}`);
    const found = showArgument(argumentAt(args, position));
    return new TraitError(
      'no-method',
      [
        `no method of ${name} matches (${showArguments(args)})`,
        'closest candidates:',
        `  ${name}${candidate}   ${contract.location}`,
      ],
      {
        ...factsOf(contract, args),
        candidates: [candidate.replace('✗ ', '')],
        help: `argument ${position + 1} must be ${owner ? `of the implementing type, ${owner}` : 'a class'}, not ${found}`,
      },
    );
  }
  if (outcome.kind === 'missing-implementation') {
    const problem = `${target} has ${side}, but does not implement ${name} (${contract.location})`;
    return missingImplementation([contract], selves, problem);
  }
  return new TraitError('missing-trait', `${name} needs ${side}, which ${target} does not have`, {
    ...factsOf(contract, selves),
    trait: side.definition.name,
    help: assignmentHelp(side, selves),
  });
}
