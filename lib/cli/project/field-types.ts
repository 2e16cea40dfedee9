// The notes that `--types` adds: derived fields whose declared types `Eq` or `Hash` cannot see into.
import type TypeScript from 'typescript';
import { fieldNote } from '../../errors/field-notes';
import type { Derivations, DerivedTrait, DerivingClass, Note } from '../outcome';
import { placeAt, type Program } from './programs';
import { Judge } from './type-judge';

type Api = typeof TypeScript;

/** The class of that name in the module that derived for it, or the one that the module imports. */
function instanceTypeOf(
  ts: Api,
  program: TypeScript.Program,
  { name, location }: DerivingClass,
): TypeScript.Type | undefined {
  const file = program.getSourceFile(location.file);
  const find = (node: TypeScript.Node): TypeScript.Identifier | undefined =>
    (ts.isClassLike(node) || ts.isImportSpecifier(node)) && node.name?.text === name
      ? node.name
      : ts.forEachChild(node, find);
  const checker = program.getTypeChecker();
  const identifier = file && find(file);
  const symbol = identifier && checker.getSymbolAtLocation(identifier);
  return symbol && checker.getDeclaredTypeOfSymbol(symbol);
}

function counts(ts: Api, member: TypeScript.Symbol, derived: DerivedTrait): boolean {
  const { name, flags } = member;
  if (derived.settled.includes(name)) return false;
  if (derived.only) return derived.only.includes(name);
  const isOwnKey = !!(flags & ts.SymbolFlags.Property) && !name.startsWith('#');
  return isOwnKey || derived.broughtIn.includes(name);
}

function notesIn(ts: Api, program: TypeScript.Program, derivations: Derivations): Note[] {
  const judge = new Judge(ts, program, derivations);
  return derivations.classes.flatMap((owner) =>
    (instanceTypeOf(ts, program, owner)?.getProperties() ?? []).flatMap((member) => {
      const declaration = member.valueDeclaration;
      if (!declaration || judge.isOfPlatform(member)) return [];
      const location = placeAt(declaration.getSourceFile(), declaration.getStart());
      return owner.traits
        .filter((derived) => counts(ts, member, derived))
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

export function notesFromTypes(programs: readonly Program[], derivations?: Derivations): Note[] {
  if (!derivations?.classes.length) return [];
  return programs.flatMap(({ classic }) => (classic ? notesIn(...classic, derivations) : []));
}
