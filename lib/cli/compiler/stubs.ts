// Stubs with the signature that the trait's source gives, where the run time knows only patterns.
import type TypeScript from 'typescript';
import type { CheckedType, TypeFacts } from '../outcome';
import type { Origins } from './origins';
import type { Class, Node, Program } from './program';
import { isOfThisPackage } from './roles';
import { instanceTypeOf, symbolOf, walk } from './syntax';

const BODY = "{ throw new Error('not implemented'); }";

type Form = NonNullable<TypeFacts['stubs'][number]>['form'];

function keyText(name: string): string {
  return /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name) ? name : JSON.stringify(name);
}

/** A contract's signature, with a type in the place of `Self`. */
class Signature {
  constructor(
    private readonly program: Program,
    private readonly node: TypeScript.SignatureDeclaration,
    private readonly self: string,
  ) {}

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

function contractStub(
  program: Program,
  trait: Class,
  name: string,
  self: string,
  isMethod: boolean,
): string | undefined {
  const { checker } = program;
  const symbol = checker.getTypeAtLocation(trait).getSymbol();
  const contract = symbol && checker.getPropertyOfType(checker.getTypeOfSymbol(symbol), name);
  const node = program.declarationOf(
    contract && checker.getTypeOfSymbol(contract).getCallSignatures().at(-1),
  );
  return node && new Signature(program, node, self).write(name, isMethod);
}

/** The class's own view of the member has the trait's type arguments filled in. */
function memberStub(program: Program, classes: readonly Class[], name: string): string | undefined {
  const { ts, checker } = program;
  const [member] = classes.flatMap((one) => {
    const type =
      one === classes[0] && ts.isClassDeclaration(one)
        ? checker.getTypeAtLocation(one)
        : instanceTypeOf(program, one);
    return (type && checker.getPropertyOfType(type, name)) ?? [];
  });
  if (!member) return undefined;
  const type = checker.getTypeOfSymbol(member);
  const [signature] = type.getCallSignatures();
  const flags = ts.TypeFormatFlags.NoTruncation;
  return member.flags & ts.SymbolFlags.Method && signature
    ? `${keyText(name)}${checker.signatureToString(signature, undefined, flags)} ${BODY}`
    : `get ${keyText(name)}(): ${checker.typeToString(type, undefined, flags)} ${BODY}`;
}

function selfTextOf(owner: Node | undefined, name: string): string {
  const parameters = Array.from(
    (owner as Class | undefined)?.typeParameters ?? [],
    (one) => one.name.text,
  );
  return parameters.length > 0 ? `${name}<${parameters.join(', ')}>` : name;
}

/** For a built-in, an installed class, or a variant, whose type no name stands for. */
function foreignSelfText(owner: Node | undefined, name: string, form: Form): string | undefined {
  if (/^(Number|String|Boolean|BigInt|Symbol|Null|Undefined)$/.test(name))
    return name.toLowerCase();
  if (form === 'variant') return `Matched<typeof ${name}>`;
  if (!owner?.getSourceFile().isDeclarationFile) return undefined;
  const parameters = Array.from((owner as Class).typeParameters ?? [], () => 'unknown');
  return parameters.length > 0 ? `${name}<${parameters.join(', ')}>` : name;
}

/** The type with better stubs. Where the source does not show a signature, a stub stays as it was. */
export function withRealStubs(
  type: CheckedType,
  { origin, stubs }: TypeFacts,
  programs: readonly Program[],
  origins: Origins,
): CheckedType {
  if (!stubs.some(Boolean)) return type;
  const [owner, survey] = origins.marks.classAt(origin.mark) ?? [];
  const write = (index: number, form: Form): string | undefined => {
    const { contract, trait: traitName } = type.misses[index];
    for (const program of survey ? [survey.program] : programs) {
      const trait = origins.find(stubs[index]!.trait, program) as Class | undefined;
      if (!trait) continue;
      if (form === 'member') return memberStub(program, owner ? [owner, trait] : [trait], contract);
      if (form === 'method' || form === 'static') {
        const method = contractStub(
          program,
          trait,
          contract,
          owner?.name ? selfTextOf(owner, type.name) : 'this',
          true,
        );
        return method && `@implement(${traitName}) ${form === 'static' ? 'static ' : ''}${method}`;
      }
      // An `implement` that leaves another contract open would be rejected.
      const open = type.misses.filter(
        (miss, n) => miss.trait === traitName && stubs[n]?.form === form,
      );
      const self = foreignSelfText(origins.find(origin, program), type.name, form);
      const methods = open.map(
        (miss) => self && contractStub(program, trait, miss.contract, self, false),
      );
      return methods.every(Boolean)
        ? `implement(${traitName}, ${type.name}, { ${methods.join(', ')} });`
        : undefined;
    }
    return undefined;
  };
  const misses = type.misses.map((miss, index) => {
    const stub = stubs[index] && write(index, stubs[index].form);
    return stub ? { ...miss, stub } : miss;
  });
  return { ...type, misses };
}
