// The notes that `--types` adds: derived fields whose declared types `Eq` or `Hash` cannot see into.
import { createRequire } from 'node:module';
import type TypeScript from 'typescript';
import { fieldNote } from '../../errors/field-notes';
import type { Derivations, DerivedTrait, DerivingClass, Note } from '../outcome';
import type { Compiler } from './compiler';
import { Judge } from './type-judge';

type Api = typeof TypeScript;

function programOf(ts: Api, tsconfig: string): TypeScript.Program | undefined {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic() {} };
  const config = ts.getParsedCommandLineOfConfigFile(tsconfig, undefined, host);
  return config && ts.createProgram({ ...config, rootNames: config.fileNames });
}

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

function notesIn(compiler: Compiler, derivations: Derivations): Note[] {
  const ts: Api = createRequire(compiler.tsconfig)('typescript');
  // TypeScript 7 has another API.
  const program = typeof ts.createProgram === 'function' && programOf(ts, compiler.tsconfig);
  if (!program) return [];
  const judge = new Judge(ts, program, derivations);
  return derivations.classes.flatMap((owner) =>
    (instanceTypeOf(ts, program, owner)?.getProperties() ?? []).flatMap((member) => {
      const declaration = member.valueDeclaration;
      if (!declaration || judge.isOfPlatform(member)) return [];
      const source = declaration.getSourceFile();
      const { line, character } = source.getLineAndCharacterOfPosition(declaration.getStart());
      const location = { file: source.fileName, line: line + 1, column: character + 1 };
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

export function notesFromTypes(compilers: readonly Compiler[], derivations?: Derivations): Note[] {
  if (!derivations?.classes.length) return [];
  return compilers.flatMap((compiler) => notesIn(compiler, derivations));
}
