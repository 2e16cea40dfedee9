// Compares the methods that meet a contract by name alone, as `@implement` would have them compared.
import type TypeScript from 'typescript';
import type { ByNameMethod, Facts, Finding } from '../outcome';
import type { Named, Origins } from './origins';
import { memberIn, Probes, type Owner, type Reopen } from './probes';
import type { Class, Node, Program, Type } from './program';
import type { Survey } from './survey';
import { classOf, instanceTypeOf, placeOf } from './syntax';

export interface Comparison {
  readonly findings: Finding[];
  /** As in `Duck.fly`. */
  readonly uncompared: string[];
}

export interface Method extends ByNameMethod {
  /** Set for a member that is given to `reify`. */
  readonly literal?: TypeScript.ObjectLiteralExpression;
}

/** The declaration of a by-name method, which may be an ancestor's. */
function memberFor(
  program: Program,
  owner: Named,
  { name, isStatic }: ByNameMethod,
): Node | undefined {
  const { ts, checker } = program;
  const type = ts.isClassLike(owner) ? instanceTypeOf(program, owner) : undefined;
  const holder = type && isStatic ? checker.getTypeOfSymbol(type.getSymbol()!) : type;
  return program.declarationsOf(holder && checker.getPropertyOfType(holder, name))[0];
}

/** The members given to `reify` that are for its trait's parts and super-traits, which `tsc` does not see. */
export function reifiedMethodsIn(
  { declarations, program }: Survey,
  origins: Origins,
  { implied }: Facts,
): Method[] {
  return [...declarations].flatMap(([node, role]) => {
    const [given, literal] =
      role === 'reify' ? Array.from((node as TypeScript.CallExpression).arguments) : [];
    const trait =
      literal &&
      program.ts.isObjectLiteralExpression(literal) &&
      classOf(program, program.checker.getTypeAtLocation(given));
    if (!trait) return [];
    const owner = { name: `reify(${given.getText()}, …)` };
    return implied
      .filter(({ by, name }) => memberIn(literal, name) && origins.find(by, program) === trait)
      .map(({ trait, name }) => ({
        owner,
        trait,
        name,
        isStatic: false,
        isOfRelation: false,
        literal,
      }));
  });
}

function misfit(
  program: Program,
  method: Method,
  owner: Owner,
  trait: Named,
  detail: string,
): Finding {
  const { name, literal } = method;
  const isOwn = !owner.getSourceFile().isDeclarationFile;
  const member = !isOwn
    ? trait
    : literal
      ? memberIn(literal, name)!
      : (memberFor(program, owner as Named, method) ?? owner);
  return {
    kind: 'compiler',
    severity: 'error',
    message: `${method.owner.name}.${name} does not fit the contract ${method.trait.name}.${name}`,
    location: placeOf((member as Class).name ?? member),
    detail,
    help: isOwn
      ? 'change its signature, or rename it if it is not meant for the trait'
      : `call implement(${method.trait.name}, ${method.owner.name}, { ${name}(…) {…} })`,
  };
}

export function compareByName(
  methods: readonly Method[],
  program: Program,
  origins: Origins,
  reopen: Reopen,
): Comparison {
  const probes = new Probes(program);
  const places = methods.map((method, n) => {
    const owner = method.literal ?? origins.find(method.owner, program);
    const trait = origins.find(method.trait, program);
    if (owner && trait) probes.add(n, method, owner, trait);
    return { owner: owner!, trait: trait! };
  });
  const [{ ts, checker }, typesOf] = probes.run(reopen);
  const flags = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.InTypeAlias;
  const show = (type: Type): string => checker.typeToString(type, undefined, flags);
  const comparison: Comparison = { findings: [], uncompared: [] };
  for (const [n, method] of methods.entries()) {
    const [wanted, actual] = typesOf(n, method.name);
    if (!wanted?.getCallSignatures().length)
      comparison.uncompared.push(`${method.owner.name}.${method.name}`);
    else if (!checker.isTypeAssignableTo(actual, wanted)) {
      const detail = `it is:  ${show(actual)}\nwanted: ${show(wanted)}`;
      comparison.findings.push(misfit(program, method, places[n].owner, places[n].trait, detail));
    }
  }
  return comparison;
}
