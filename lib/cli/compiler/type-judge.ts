// How `Eq` and `Hash` will treat the values of a declared type. Where it cannot tell, it says nothing.
import type TypeScript from 'typescript';
import type { Weakness } from '../../std/field-notes';
import type { Derivations } from '../outcome';
import type { Program } from './program';

/** The platform's classes that have no `Eq` and never will. */
const OPAQUE = /^(Promise|Weak(Map|Set|Ref)|SharedArrayBuffer|Function)$/;
const COLLECTION = /^(Readonly)?(Array|Map|Set)$|^Hash(Map|Set)$/;
/** A generic type can expand for ever. */
const MOST_TYPES = 500;

export class Judge {
  private readonly checker: TypeScript.TypeChecker;

  constructor(
    private readonly program: Program,
    private readonly known: Derivations,
  ) {
    this.checker = program.checker;
  }

  /** The names of the types in a member, at any depth of plain data, that have the weakness. */
  find(weakness: Weakness, member: TypeScript.Symbol): string[] {
    const names = new Set<string>();
    const types = new Set([this.checker.getTypeOfSymbol(member)]);
    for (const type of types) {
      const verdict = this.judge(type);
      if (verdict === weakness) names.add(this.nameOf(type));
      if (typeof verdict === 'string' || types.size > MOST_TYPES) continue;
      for (const part of verdict) types.add(part);
    }
    return [...names];
  }

  isOfPlatform(symbol: TypeScript.Symbol): boolean {
    return this.program.declarationsOf(symbol).some((node) => {
      const file = node.getSourceFile();
      return this.program.isDefaultLibrary(file) || file.fileName.includes('/@types/node/');
    });
  }

  private nameOf(type: TypeScript.Type): string {
    return type.getCallSignatures().length > 0 ? 'Function' : type.getSymbol()!.name;
  }

  /** A weakness, or else the parts to look at. */
  private judge(type: TypeScript.Type): Weakness | readonly TypeScript.Type[] {
    const { ts, checker } = this.program;
    if (type.flags & ts.TypeFlags.Union) return this.program.partsOf(type);
    if (!(type.flags & ts.TypeFlags.Object)) return [];
    const symbol = type.getSymbol();
    const hasMethod = (name: string): boolean => {
      const member = type.getProperty(name);
      return !!member && !!(member.flags & ts.SymbolFlags.Method);
    };
    if (type.getCallSignatures().length > 0) return 'identity';
    const isPlatforms = !!symbol && this.isOfPlatform(symbol);
    const isCollection = COLLECTION.test(symbol?.name ?? '') && !hasMethod('equals');
    if (isCollection || checker.isTupleType(type)) {
      return checker.getTypeArguments(type as TypeScript.TypeReference);
    }
    if (!symbol) return [];
    const isNamed = !!(symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface));
    if (isNamed && isPlatforms) return OPAQUE.test(symbol.name) ? 'identity' : [];
    const ancestors = isNamed ? this.lineageOf(symbol) : [];
    const comparable = ancestors.find(({ name }) => this.known.withEq.includes(name));
    if (comparable) {
      const isUnhashed = this.known.withoutHash.includes(comparable.name) && !hasMethod('hashCode');
      return isUnhashed ? 'no hash' : [];
    }
    if (isNamed && hasMethod('equals')) return hasMethod('hashCode') ? [] : 'no hash';
    // A subclass of `Error` and the like has the traits of its parent.
    if (ancestors.some((ancestor) => this.isOfPlatform(ancestor))) return [];
    if (symbol.flags & ts.SymbolFlags.Class) return 'identity';
    // An interface with methods stands for classes that are not known here.
    const members = type.getProperties();
    if (members.some(({ flags }) => flags & ts.SymbolFlags.Method)) return [];
    const indexed = checker.getIndexInfosOfType(type).map(this.program.valueTypeOf);
    return [...members.map((member) => checker.getTypeOfSymbol(member)), ...indexed];
  }

  private lineageOf(symbol: TypeScript.Symbol): TypeScript.Symbol[] {
    const bases = this.checker.getDeclaredTypeOfSymbol(symbol).getBaseTypes() ?? [];
    return [
      symbol,
      ...bases.flatMap((base) => (base.getSymbol() ? this.lineageOf(base.getSymbol()!) : [])),
    ];
  }
}
