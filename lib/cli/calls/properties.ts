// The properties of the values that a question is about. The worker asks for those that a pattern reads.
import type TypeScript from 'typescript';
import type { Type } from '../compiler/program';
import { symbolOf } from '../compiler/syntax';
import type { Domain, Lookup, Member, PropertyRequest } from './questions';
import { referenceToSymbol, type Context } from './references';
import { membersOf, unitOf, unknown } from './shapes';

export type Holder = (request: PropertyRequest) => Lookup;

const UNDEFINED: Member = { shape: { kind: 'Undefined' } };
export const ABSENT: Member = { ...UNDEFINED, isAbsent: true };

export class Holders {
  private readonly all: Holder[] = [];

  add(holder: Holder): number {
    return this.all.push(holder) - 1;
  }

  lookUp(request: PropertyRequest): Lookup {
    return this.all[request.holder](request);
  }
}

export function conceivable(domain: Domain, reason: Member['reason']): Member[] {
  return domain.map((member) => ({ ...member, standing: 'conceivable', reason }));
}

export class Properties {
  constructor(
    private readonly context: Context,
    private readonly domainOf: (type: Type) => Domain,
  ) {}

  /** `others` is what a property can be that the type does not have. */
  of(type: Type, key: string | undefined, others: Domain = [ABSENT]): Lookup {
    const properties = this.context.program.checker.getPropertiesOfType(type);
    if (key === undefined) return this.bySymbol(properties, others);
    const property = properties.find(({ name }) => name === key && !name.startsWith('#'));
    if (property) return [{ domain: this.ofProperty(property) }];
    return [
      {
        domain:
          key in Object.prototype ? [unknown('untyped')] : (this.byIndex(type, key) ?? others),
      },
    ];
  }

  private ofProperty(property: TypeScript.Symbol): Domain {
    const { ts, checker } = this.context.program;
    const domain = this.domainOf(checker.getTypeOfSymbol(property));
    const isListed = domain.some(({ shape }) => shape.kind === 'Undefined');
    return property.flags & ts.SymbolFlags.Optional && !isListed ? [...domain, UNDEFINED] : domain;
  }

  private bySymbol(properties: readonly TypeScript.Symbol[], others: Domain): Lookup {
    const { program } = this.context;
    const entries = properties
      .filter(({ escapedName }) => String(escapedName).startsWith('__@'))
      .map((property) => {
        const [{ name } = {}] = program.declarationsOf(property) as TypeScript.NamedDeclaration[];
        const symbol = name && program.ts.isComputedPropertyName(name) && name.expression;
        const key = symbol && referenceToSymbol(this.context, symbolOf(program, symbol));
        return key ? { key, domain: this.ofProperty(property) } : undefined;
      });
    const known = entries.filter((entry) => !!entry);
    return [...known, { domain: known.length < entries.length ? [unknown('untyped')] : others }];
  }

  private byIndex(type: Type, key: string): Domain | undefined {
    const { program } = this.context;
    const { ts, checker } = program;
    const isIndex = String(Number(key)) === key;
    const infos = checker
      .getIndexInfosOfType(type)
      .filter(({ keyType: { flags } }) => isIndex || !(flags & ts.TypeFlags.Number));
    if (infos.length === 0) return undefined;
    const values = infos.flatMap((info) => this.domainOf(program.valueTypeOf(info)));
    if (!checker.isTupleType(type)) return [...values, UNDEFINED];
    const length = checker.getPropertiesOfType(type).find(({ name }) => name === 'length')!;
    const hasRest = !membersOf(program, checker.getTypeOfSymbol(length)).every((one) =>
      unitOf(this.context, one),
    );
    // A tuple's index signature has the types of all its places.
    return hasRest ? [UNDEFINED, ...conceivable(values, 'untyped')] : [ABSENT];
  }
}
