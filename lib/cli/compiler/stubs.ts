// Stubs with the signature that the trait's source gives, where the run time knows only patterns.
import type { CheckedType, TypeFacts } from '../outcome';
import type { Origins } from './origins';
import type { Class, Node, Program } from './program';
import { BODY, keyText, Signature } from './signature';
import { instanceTypeOf } from './syntax';

type Form = NonNullable<TypeFacts['stubs'][number]>['form'];

function contractStub(
  program: Program,
  trait: Class,
  name: string,
  self: string,
  owner?: Class,
): string | undefined {
  const { checker } = program;
  const symbol = checker.getTypeAtLocation(trait).getSymbol();
  const contract = symbol && checker.getPropertyOfType(checker.getTypeOfSymbol(symbol), name);
  const node = program.declarationOf(
    contract && checker.getTypeOfSymbol(contract).getCallSignatures().at(-1),
  );
  const signature = node && new Signature(program, node, self, owner?.getSourceFile());
  return signature?.isUnwritable() ? undefined : signature?.write(name, !!owner);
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

/** Outside the instances' members, a class's type parameters are not known. */
function selfTextOf(owner: Node, name: string, isOutside: boolean): string {
  const parameters = Array.from((owner as Class).typeParameters ?? [], (one) =>
    isOutside ? 'unknown' : one.name.text,
  );
  return parameters.length > 0 ? `${name}<${parameters.join(', ')}>` : name;
}

/** For a built-in, an installed class, or a variant, whose type no name stands for. */
function foreignSelfText(owner: Node | undefined, name: string, form: Form): string | undefined {
  if (/^(Number|String|Boolean|BigInt|Symbol|Null|Undefined)$/.test(name))
    return name.toLowerCase();
  if (form === 'variant') return `Matched<typeof ${name}>`;
  return owner?.getSourceFile().isDeclarationFile ? selfTextOf(owner, name, true) : undefined;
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
        const self = owner?.name ? selfTextOf(owner, type.name, form === 'static') : 'this';
        const method = contractStub(program, trait, contract, self, owner);
        return method && `@implement(${traitName}) ${form === 'static' ? 'static ' : ''}${method}`;
      }
      // An `implement` that leaves another contract open would be rejected.
      const open = type.misses.filter(
        (miss, n) => miss.trait === traitName && stubs[n]?.form === form,
      );
      const self = foreignSelfText(origins.find(origin, program), type.name, form);
      const methods = open.map((miss) => self && contractStub(program, trait, miss.contract, self));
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
