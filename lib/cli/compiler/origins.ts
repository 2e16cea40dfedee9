// Joins the classes that the worker told of to the compiler's.
import type TypeScript from 'typescript';
import { groupBy } from '../format';
import type { Facts, Origin } from '../outcome';
import type { Marks } from './marks';
import type { Class, Node, Program } from './program';
import { decoratorsOf, memoised } from './syntax';
import type { Roles } from './roles';

/** A built-in class is declared as an interface. */
export type Named = Class | TypeScript.InterfaceDeclaration;

/** Those of them that ran with no mark, as installed and built ones do, go by their names. */
function keysOf(origins: readonly Origin[]): Set<number | string> {
  return new Set(origins.map(({ mark, name }) => mark ?? name));
}

export class Origins {
  readonly reached: ReadonlySet<number>;
  private readonly traits: ReadonlySet<number | string>;
  private readonly bearers: ReadonlySet<number | string>;

  constructor(
    readonly marks: Marks,
    facts: Pick<Facts, 'reached' | 'traits' | 'bearers'>,
  ) {
    this.reached = new Set(facts.reached);
    this.traits = keysOf(facts.traits);
    this.bearers = keysOf(facts.bearers);
  }

  /** The node's mark, if the running program reached it. */
  reachedMarkOf(node: Node): number | undefined {
    const mark = this.marks.numberOf(node);
    return this.reached.has(mark ?? -1) ? mark : undefined;
  }

  /** A class that never ran is a trait if its decorator says so. */
  isTrait(node: Class, { program, roles }: { program: Program; roles: Roles }): boolean {
    if (this.isAmong(this.traits, node)) return true;
    return (
      this.reachedMarkOf(node) === undefined &&
      decoratorsOf(program, node).some((one) => roles.of(one) === 'trait')
    );
  }

  hasTraits(node: Class): boolean {
    return this.isAmong(this.bearers, node);
  }

  /** The declaration of a class in a program. A name must be that of one class only. */
  find({ mark, name }: Origin, program: Program): Named | undefined {
    const [own, survey] = this.marks.classAt(mark) ?? [];
    if (survey?.program === program) return own;
    const namesakes = this.classesIn(program).get(name) ?? [];
    const marked = own && namesakes.find((one) => this.marks.numberOf(one) === mark);
    if (marked) return marked;
    const candidates = namesakes.filter((one) => this.reachedMarkOf(one) === undefined);
    const [first] = candidates;
    const isGlobal = first && program.isDefaultLibrary(first.getSourceFile());
    return isGlobal || candidates.length === 1 ? first : undefined;
  }

  private isAmong(keys: ReadonlySet<number | string>, node: Class): boolean {
    return keys.has(this.reachedMarkOf(node) ?? node.name?.text ?? '');
  }

  /** The classes at the top of each file, by name, and the interfaces that stand for the built-in ones. */
  private readonly classesIn = memoised((program: Program) => {
    const { ts } = program;
    const named = program.files.flatMap((path) => {
      const file = program.sourceFile(path)!;
      const isLibrary = program.isDefaultLibrary(file);
      const statementsIn = (block: Node): Node[] =>
        Array.from((block as TypeScript.ModuleBlock).statements ?? []).flatMap((one) =>
          ts.isModuleDeclaration(one) && one.body ? statementsIn(one.body) : one,
        );
      return statementsIn(file).filter(
        (one): one is Named =>
          ts.isClassDeclaration(one) || (isLibrary && ts.isInterfaceDeclaration(one)),
      );
    });
    return groupBy(named, ({ name }) => name?.text);
  });
}
