import type TypeScript from 'typescript';
import type { Node, Program } from './program';
import { isOfThisPackage } from './roles';
import { hasModifier, symbolOf, walk } from './syntax';

export const BODY = "{ throw new Error('not implemented'); }";

export function keyText(name: string): string {
  return /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name) ? name : JSON.stringify(name);
}

/** A contract's signature, with a type in the place of `Self`. */
export class Signature {
  constructor(
    private readonly program: Program,
    private readonly node: TypeScript.SignatureDeclaration,
    private readonly self: string,
    /** The module that the stub is for. */
    private readonly home: TypeScript.SourceFile | undefined,
  ) {}

  /** Whether it names a type that the stub could not: a private one, or one of this package's helpers. */
  isUnwritable(): boolean {
    const { ts, declarationsOf } = this.program;
    let found = Array.from(this.node.typeParameters ?? []).some(
      ({ name }) => name.text === this.self.split('<')[0],
    );
    const isOutOfReach = (one: Node): boolean =>
      !ts.isTypeParameterDeclaration(one) &&
      (isOfThisPackage(one) ||
        (!one.getSourceFile().isDeclarationFile &&
          one.getSourceFile() !== this.home &&
          !hasModifier(one, ts.SyntaxKind.ExportKeyword)));
    for (const type of [...Array.from(this.node.parameters), this.node.type ?? []].flat()) {
      const look = (node: Node): boolean => {
        if (this.replacementFor(node) !== undefined) return false;
        found ||=
          ts.isTypeReferenceNode(node) &&
          declarationsOf(symbolOf(this.program, node.typeName)).some(isOutOfReach);
        return true;
      };
      if (look(type)) walk(type, look);
    }
    return found;
  }

  write(name: string, isMethod: boolean): string {
    const all = Array.from(this.node.parameters).filter((one) => one.name.getText() !== 'this');
    const receiver = all.find(({ type }) => type && this.replacementFor(type) !== undefined);
    const parameters = all
      .filter((one) => !isMethod || one !== receiver)
      .map((one) => this.parameter(one));
    const kept = Array.from(this.node.typeParameters ?? []).filter(
      (one) => !this.standsForSelf(one),
    );
    const generics = kept.length > 0 ? `<${kept.map((one) => this.text(one)).join(', ')}>` : '';
    const { checker } = this.program;
    const result = this.node.type
      ? this.text(this.node.type)
      : checker.typeToString(
          checker.getReturnTypeOfSignature(checker.getSignatureFromDeclaration(this.node)!),
        );
    return `${keyText(name)}${generics}(${parameters.join(', ')}): ${result} ${BODY}`;
  }

  private parameter(node: TypeScript.ParameterDeclaration): string {
    const { checker } = this.program;
    const type = node.type
      ? this.text(node.type)
      : checker.typeToString(checker.getTypeAtLocation(node));
    return `${node.dotDotDotToken ? '...' : ''}${node.name.getText()}${node.questionToken || node.initializer ? '?' : ''}: ${type}`;
  }

  private standsForSelf({ constraint }: TypeScript.TypeParameterDeclaration): boolean {
    return !!constraint && this.replacementFor(constraint) === this.self;
  }

  private replacementFor(node: Node): string | undefined {
    const { ts, declarationsOf } = this.program;
    if (!ts.isTypeReferenceNode(node)) return undefined;
    const symbol = symbolOf(this.program, node.typeName);
    const declarations = declarationsOf(symbol);
    if (declarations.some((one) => ts.isTypeParameterDeclaration(one) && this.standsForSelf(one)))
      return this.self;
    if (!declarations.some(isOfThisPackage)) return undefined;
    return symbol!.name === 'Self'
      ? this.self
      : symbol!.name === 'SelfClass'
        ? `typeof ${this.self.split('<')[0]}`
        : undefined;
  }

  private text(root: Node): string {
    const source = root.getSourceFile().text;
    let [text, position] = ['', root.getStart()];
    const replace = (node: Node): boolean => {
      const replacement = this.replacementFor(node);
      if (replacement === undefined) return true;
      text += source.slice(position, node.getStart()) + replacement;
      position = node.end;
      return false;
    };
    if (replace(root)) walk(root, replace);
    return (text + source.slice(position, root.end)).replace(/\s*\n\s*/g, ' ');
  }
}
