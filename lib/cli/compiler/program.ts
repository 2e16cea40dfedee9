// A project's program, through its own compiler's API. `classic.ts` and `native.ts` both give this.
import type TypeScript from 'typescript';
import type { Place } from '../outcome';

export type Node = TypeScript.Node;
export type Type = TypeScript.Type;
export type Class = TypeScript.ClassLikeDeclaration;

export interface Diagnostic {
  readonly code: number;
  /** The headline, and then each explanation on a line of its own. */
  readonly text: string;
  readonly location?: Required<Place>;
  /** The offset in the file's text. */
  readonly position?: number;
}

/** What a program has other than what is on disk. */
export interface Changes {
  readonly texts?: ReadonlyMap<string, string>;
  /** Modules that only the compiler has. */
  readonly added?: ReadonlyMap<string, string>;
  /** As a tsconfig writes them. */
  readonly options?: Readonly<Record<string, string | boolean | null>>;
}

/** The checker's methods that take one node, symbol or type, and that are asked many times. */
export type Question =
  | 'getAliasedSymbol'
  | 'getContextualType'
  | 'getDeclaredTypeOfSymbol'
  | 'getPropertiesOfType'
  | 'getSymbolAtLocation'
  | 'getTypeArguments'
  | 'getTypeAtLocation'
  | 'getTypeFromTypeNode'
  | 'getTypeOfSymbol';

export interface Emitted {
  readonly code: string;
  readonly map: string;
}

/**
 * Both APIs have the same nodes, flags and checker. They differ in the fields of symbols, signatures
 * and types, so read those through the methods here, and a type's symbol by `getSymbol()`.
 */
export interface Program {
  readonly ts: typeof TypeScript;
  readonly checker: TypeScript.TypeChecker;
  readonly options: Pick<TypeScript.CompilerOptions, 'checkJs'>;
  /** Every file that it reads, libraries included. */
  readonly files: readonly string[];
  /** Whether the checker is in another process, so that each new question costs a round trip. */
  readonly isRemote: boolean;
  /** Says what the checker is about to be asked, so that a remote one can answer it all at once. */
  expect(question: Question, subjects: readonly object[]): void;
  /** The same for what a type itself is asked, and then keeps. */
  expectOfTypes(question: 'getCallSignatures' | 'getSymbol', types: readonly Type[]): void;
  /** Whether the two types of each pair are assignable to each other. */
  areAlike(pairs: readonly (readonly [Type, Type])[]): boolean[];
  sourceFile(path: string): TypeScript.SourceFile | undefined;
  isDefaultLibrary(file: TypeScript.SourceFile): boolean;
  /** The errors in settings and syntax, after which `tsc` checks no types. */
  blockers(): Diagnostic[];
  typeErrors(): Diagnostic[];
  emit(file: string): Emitted | undefined;
  declarationsOf(symbol: TypeScript.Symbol | undefined): readonly TypeScript.Declaration[];
  declarationOf(
    signature: TypeScript.Signature | undefined,
  ): TypeScript.SignatureDeclaration | undefined;
  /** The parts of a union or an intersection. */
  partsOf(type: Type): readonly Type[];
  /** The type of the values of an index signature. */
  valueTypeOf(info: TypeScript.IndexInfo): Type;
  /** Whether it is the `any` that stands for what the compiler could not resolve. */
  isErrorType(type: Type): boolean;
}

export interface Session {
  open(tsconfig: string, changes?: Changes): Program;
  close(): void;
}

/** For a check: nothing is to be written, and nothing skipped. */
export const CHECKING = { noEmit: true, noCheck: false } as const;
