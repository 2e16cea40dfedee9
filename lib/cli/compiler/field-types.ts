// The notes that `--types` adds: derived fields whose declared types `Eq` or `Hash` cannot see into.
import type TypeScript from 'typescript';
import { fieldNote } from '../../std/field-notes';
import type { Derivations, DerivedTrait, DerivingClass, Note } from '../outcome';
import type { Program } from './program';
import { placeOf, symbolOf } from './syntax';
import { Judge } from './type-judge';

/** The class of that name in the module that derived for it, or the one that the module imports. */
function instanceTypeOf(
  program: Program,
  { name, location }: DerivingClass,
): TypeScript.Type | undefined {
  const { ts, checker } = program;
  const file = program.sourceFile(location.file);
  const find = (node: TypeScript.Node): TypeScript.Identifier | undefined =>
    (ts.isClassLike(node) || ts.isImportSpecifier(node)) && node.name?.text === name
      ? node.name
      : node.forEachChild(find);
  const identifier = file && find(file);
  const symbol = identifier && symbolOf(program, identifier);
  return symbol && checker.getDeclaredTypeOfSymbol(symbol);
}

function counts({ ts }: Program, member: TypeScript.Symbol, derived: DerivedTrait): boolean {
  const { name, flags } = member;
  if (derived.settled.includes(name)) return false;
  if (derived.only) return derived.only.includes(name);
  const isOwnKey = !!(flags & ts.SymbolFlags.Property) && !name.startsWith('#');
  return isOwnKey || derived.broughtIn.includes(name);
}

export function notesFromTypes(program: Program, derivations: Derivations): Note[] {
  const judge = new Judge(program, derivations);
  return derivations.classes.flatMap((owner) =>
    (instanceTypeOf(program, owner)?.getProperties() ?? []).flatMap((member) => {
      const [declaration] = program.declarationsOf(member);
      if (!declaration || judge.isOfPlatform(member)) return [];
      const location = placeOf(declaration);
      return owner.traits
        .filter((derived) => counts(program, member, derived))
        .flatMap(({ trait }) => {
          const weakness = trait === 'Eq' ? 'identity' : 'no hash';
          return judge.find(weakness, member).map((type) => ({
            ...fieldNote(weakness, `${owner.name}.${member.name}`, type),
            location,
          }));
        });
    }),
  );
}
