// What the error of a failed call says after its first line.
import { anchorOf } from '../model/anatomy';
import { fullName, showParamsFor, sideOfContract, traitOfContract } from '../model/contract';
import type { Callable, Contract, Declared, Signature, TraitFunction } from '../model/declarations';
import type { Pattern } from '../model/pattern';
import type { Side } from '../model/trait';
import { isOfPlatform, lineage, PLAIN_OBJECT } from '../model/type';
import { allDeclaredOn } from '../registry/store';
import { argumentAt, ofPattern, showArgument } from '../resolve/argument';
import type { Argument } from '../resolve/argument';
import { attempt } from '../resolve/attempt';
import type { Outcome, WrongSelf } from '../resolve/implementations';
import { allByTag, type NearMethod } from '../resolve/mismatches';
import { nearestAssignment } from '../resolve/sides';
import { settlingSignature } from '../resolve/specificity';
import { isObject, ownValue } from '../support/reflection';
import { columns, commas, indent } from '../support/text';
import { assignmentHelp, disposedHelp, isNothing } from './assignment-help';
import { candidateLines, markMismatches, tieHelp } from './candidates';
import { methodStub, misspelling, stubFor, stubsHelp } from './stubs';
import { asVariant, tagSpellingNotes, variantNotes } from './value-notes';

/** The last item is the help line. */
export type Lines = readonly [...notes: string[], help: string];

function spellingNotes(contract: Contract, selves: readonly Argument[]): string[] {
  const [{ value, type }] = selves;
  if (isObject(value) && typeof ownValue(value, contract.key) === 'function') {
    if (type === PLAIN_OBJECT)
      return [`the own ${contract.name} of an object literal does not count`];
    return [`its ${contract.name} is a field, which counts only under @implement`];
  }
  const near = misspelling(contract, selves);
  return near ? [`${type} has ${near}: did you mean ${contract.name}?`] : [];
}

/** React and Vue keep an instance in a component's state after its class has been replaced. */
function reloadNotes(args: readonly Argument[]): string[] {
  const replaced = args.find(({ type }) =>
    lineage(type).some((one) => one.lostTraits && !isOfPlatform(one) && !allDeclaredOn(one)[0]),
  );
  return replaced
    ? [
        `${replaced.type} lost its traits in a hot reload: if this value is older than that, reload the page`,
      ]
    : [];
}

/** A class that was assigned the other side cannot be assigned this one too, and `undefined` should not. */
function isAssignable(side: Side, argument: Argument): boolean {
  const assigned = attempt(() => nearestAssignment(side.definition, [argument]))?.params[0];
  return side.positive && assigned !== argument.type && !isNothing(argument);
}

function missingImplementation(
  contracts: readonly Contract[],
  selves: readonly Argument[],
  isOutside?: boolean,
): Lines {
  return [
    ...contracts.flatMap((contract) => spellingNotes(contract, selves)),
    stubsHelp(contracts.map((contract) => stubFor(contract, selves, isOutside))),
  ];
}

function wrongSelf(
  contract: Contract,
  { position, owner }: WrongSelf,
  args: readonly Argument[],
): Lines {
  const params = showParamsFor(contract, owner);
  const marked = params.with(position, `✗ ${params[position]}`);
  const wanted = owner ? `of the implementing type, ${owner}` : 'a class';
  return [
    'closest candidates:',
    `  ${fullName(contract)}(${commas(marked)})   ${contract.location}`,
    `argument ${position + 1} must be ${wanted}, not ${showArgument(argumentAt(args, position))}`,
  ];
}

function tie(
  callable: Callable,
  tied: readonly (Signature & Declared)[],
  { length }: readonly Argument[],
): Lines {
  return [
    ...candidateLines(callable, tied),
    tieHelp(callable, tied, settlingSignature(tied, length), length),
  ];
}

export const ADVICE = {
  tie,

  noMethod(fn: TraitFunction, args: readonly Argument[], closest: readonly NearMethod[]): Lines {
    const { name } = fn;
    if (fn.withdrawn) return [disposedHelp(name)];
    const [assignable = ''] = closest.flatMap(({ method, met }) => {
      const position = met.indexOf(false);
      const param: Pattern | undefined = method.params[position];
      const isOnlyMismatch = position === met.lastIndexOf(false);
      // One literal must not give a trait to them all.
      const isNamed = args[position]?.type.token && args[position].type !== PLAIN_OBJECT;
      return isOnlyMismatch &&
        param?.kind === 'side' &&
        isNamed &&
        isAssignable(param, args[position])
        ? `, or assign ${param} to ${args[position].type}`
        : [];
    });
    const rows = closest.map(({ method, met }) => [
      name + markMismatches(method, met),
      `${method.location}`,
    ]);
    return [
      ...(rows[0] ? ['closest candidates:', ...indent(columns(rows))] : ['it has no methods']),
      ...variantNotes(allByTag(fn), args),
      ...tagSpellingNotes(fn, args),
      ...reloadNotes(args),
      `add ${name}.when([${commas(args.map((one) => one.tag ?? showArgument(one)))}], …)${assignable}`,
    ];
  },

  contract(contract: Contract, outcome: Outcome, args: readonly Argument[]): Lines {
    if (outcome.kind === 'ambiguous') return tie(contract, outcome.tied, outcome.selves);
    if (outcome.kind === 'no-method') return wrongSelf(contract, outcome, args);
    const trait = traitOfContract(contract);
    const selves = outcome.selves.map((self) => asVariant(trait, self));
    if (outcome.kind === 'missing-implementation') return missingImplementation([contract], selves);
    return [
      ...variantNotes(trait.onVariants, selves),
      ...reloadNotes(selves),
      assignmentHelp(sideOfContract(contract), selves),
    ];
  },

  leftOpen(
    place: string,
    open: readonly Contract[],
    params: readonly Pattern[],
    target: readonly Pattern[],
  ): Lines {
    if (!params.every(anchorOf)) return [`add ${open[0].name}(…) {…} to its functions`];
    const alike = open.filter((contract) => traitOfContract(contract).arity === params.length);
    const selves = params.map(ofPattern);
    const isOutside = place === 'implement';
    if (!isOutside || `${params}` !== `${target}`)
      return missingImplementation(alike, selves, isOutside);
    // A second `implement` would come too late, as this one throws.
    const functions = alike.map((contract) => methodStub(contract, selves[0], false));
    const notes = alike.flatMap((contract) => spellingNotes(contract, selves));
    return [...notes, `add to its functions: ${commas(functions)}`];
  },
};
