// A function that is handed on, alone or as a member of an object, is checked against the parameters of
// the type that it is given.
import type TypeScript from 'typescript';
import type { Node, Type } from '../compiler/program';
import { isOfThisPackage } from '../compiler/roles';
import type { Survey } from '../compiler/survey';
import { isConst, placeOf, shortened } from '../compiler/syntax';
import type { Arguments } from './arguments';
import { instanceClassOf } from './bounds';
import { questionOf, unprovedDemand } from './demands';
import type { Ask, Demands, Site } from './demands';
import { isFiltered } from './filters';
import type { Pairing } from './flows';
import { isCalledBySyntax } from './handovers';
import { matchedBy, parametersOf } from './parameters';
import type { Doubt, Fact, Reference } from './questions';
import { calleeNamedBy, calleeOfSymbol, type Context } from './references';

interface Use {
  readonly node: Node;
  readonly text: string;
  readonly subject: Reference | undefined;
  readonly own: Type;
  readonly wanted: () => Type | undefined;
}

export class ValueUses {
  constructor(
    private readonly context: Context,
    private readonly survey: Survey,
    private readonly args: Arguments,
    private readonly demands: Demands,
  ) {}

  ofExpression(node: TypeScript.Expression): Site | undefined {
    const { program, roles } = this.context;
    const { ts, checker } = program;
    const isName =
      ts.isIdentifier(node) ||
      ts.isPropertyAccessExpression(node) ||
      ts.isElementAccessExpression(node);
    const own = isName && checker.getTypeAtLocation(node);
    if (!own) return undefined;
    // TypeScript 7.1 cannot give the signature that it makes up for a decorator.
    const wanted = (): Type | undefined =>
      isCalledBySyntax(program, node) ? undefined : checker.getContextualType(node);
    const text = node.getText();
    if (roles.signaturesOf(own).length === 0) return undefined;
    if (this.isOnlyNamed(node)) return undefined;
    return this.siteOf({ node, text, own, wanted, subject: calleeNamedBy(this.context, node) });
  }

  /** The members that can be called through the other type, and that it has declarations of its own for. */
  ofMembers({ source, target, node }: Pairing): Site[] {
    const { program, roles } = this.context;
    const { ts, checker, declarationsOf } = program;
    const isWritten = (one: Node): boolean => !program.isDefaultLibrary(one.getSourceFile());
    if (!declarationsOf(source.getSymbol()).some(isWritten)) return [];
    const wanted = checker.getPropertiesOfType(target);
    const members = checker.getPropertiesOfType(source).flatMap((property) => {
      const other = wanted.find(({ escapedName }) => escapedName === property.escapedName);
      const [declaration] = other ? declarationsOf(property) : [];
      // The value of a literal's property is handed on itself.
      const isHandedOn =
        declaration &&
        (ts.isShorthandPropertyAssignment(declaration) || ts.isPropertyAssignment(declaration));
      if (!declaration || isHandedOn || declarationsOf(other).includes(declaration)) return [];
      const own = checker.getTypeOfSymbol(property);
      if (roles.signaturesOf(own).length === 0) return [];
      const symbol =
        property.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(property) : property;
      const text = `${ts.isAwaitExpression(node) || ts.isObjectLiteralExpression(node) ? '' : `${node.getText()}.`}${property.name}`;
      const subject = calleeOfSymbol(this.context, symbol);
      return (
        this.siteOf({ node, text, own, subject, wanted: () => checker.getTypeOfSymbol(other!) }) ??
        []
      );
    });
    const isClass =
      (source.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Class &&
      !instanceClassOf(this.context, source) &&
      roles.constructorsOf(source)[0];
    const use = {
      node,
      text: node.getText(),
      own: source,
      subject: undefined,
      wanted: () => target,
    };
    // An injector that takes any class is not known to call it with anything.
    const isConstructed =
      isClass &&
      parametersOf(roles.constructorsOf(target)[0]).some(
        ({ dotDotDotToken, type }) => !dotDotDotToken || (!!type && ts.isTypeReferenceNode(type)),
      );
    return [...members, ...((isConstructed && [this.siteOf(use, true) ?? []].flat()) || [])];
  }

  private siteOf(use: Use, constructs = false): Site | undefined {
    const { roles } = this.context;
    const { node, text, subject, own } = use;
    const ask = this.askerOf(use, constructs);
    const signatures = constructs ? roles.constructorsOf(own) : roles.signaturesOf(own);
    const demands = [
      ...(constructs ? [] : this.demands.ofDispatch(subject, own, ask, 'value')),
      ...this.demands.ofBounds(signatures.flatMap(this.demands.boundsIn), ask),
    ];
    return demands[0] && { text: shortened(text), location: placeOf(node), isValue: true, demands };
  }

  private askerOf({ node, own, wanted }: Use, constructs: boolean): Ask {
    const { context, survey } = this;
    const { ts, checker, declarationOf } = context.program;
    return (subject, positions) => {
      const type = wanted();
      const present =
        type &&
        type !== own &&
        !context.roles.isTraitFunction(type) &&
        checker.getNonNullableType(type);
      const [signature, other] = !present
        ? []
        : constructs
          ? present.getConstructSignatures()
          : present.getCallSignatures();
      const parameters = parametersOf(declarationOf(signature));
      const given = signature && !other ? this.argumentsOf(signature, parameters) : undefined;
      if (!given) return unprovedDemand(subject, 'value');
      const chosen = (positions ?? [...given.keys()]).filter((position) => given[position]);
      const types = chosen.map((n) => given[n]);
      const matched = chosen.map((n) => matchedBy(context, survey, node, n));
      // Whoever calls it through that type is held to the type's own bounds.
      const promised = parameters[0] ? this.demands.boundsIn(parameters[0].parent) : [];
      const facts = chosen.flatMap((n, position): Fact[] =>
        [
          ...matched[position].tests,
          ...promised.flatMap(([, at, of]) => (at === n ? ({ kind: 'matches', of } as const) : [])),
        ].map((test) => ({ kind: 'test', position, test, holds: true })),
      );
      const isGeneric = ({ flags }: Type): boolean => !!(flags & ts.TypeFlags.Instantiable);
      const isChosen =
        ts.isCallExpression(node.parent) && isFiltered(context.program, node.parent.expression);
      const ownTypes = own
        .getCallSignatures()
        .flatMap((one) => one.getParameters())
        .map((one) => checker.getTypeOfSymbol(one));
      const doubts = chosen.flatMap((_, n): Doubt[] => {
        const when = matched[n].doubt ?? (isChosen ? 'chosen' : undefined);
        const isGuessed = ownTypes.includes(types[n]) && this.isWrappedBy(node.parent);
        const twin = isGeneric(types[n]) ? types.indexOf(types[n]) : n;
        return [
          ...(when ? [{ paths: [[n]], when, reason: 'guard' } as const] : []),
          ...(isGuessed ? [{ paths: [[n]], when: 'needed', reason: 'value' } as const] : []),
          ...(twin < n
            ? [{ paths: [[twin], [n]], when: 'chosen', reason: 'linked' } as const]
            : []),
        ];
      });
      const names = chosen.map((n) => (n === 0 ? 'its first argument' : `its argument ${n + 1}`));
      return {
        question: questionOf(
          subject,
          types.map((one) => this.args.ofType(one)),
          facts,
          doubts,
        ),
        names,
      };
    };
  }

  /** A generic function that makes another, as an operator of RxJS does, takes its types from the one it is given. */
  private isWrappedBy(call: Node): boolean {
    const { program, roles } = this.context;
    const signaturesAt = (node: Node): TypeScript.SignatureDeclaration[] =>
      roles.signaturesOf(program.checker.getTypeAtLocation(node));
    return (
      program.ts.isCallExpression(call) &&
      signaturesAt(call.expression).some(({ typeParameters }) => typeParameters) &&
      signaturesAt(call).length > 0
    );
  }

  /** The types of the arguments that a signature takes. Gives nothing if their number is open. */
  private argumentsOf(
    signature: TypeScript.Signature,
    parameters: readonly TypeScript.ParameterDeclaration[],
  ): Type[] | undefined {
    const { ts, checker } = this.context.program;
    const types = signature.getParameters().map((one) => checker.getTypeOfSymbol(one));
    if (!parameters.at(-1)?.dotDotDotToken) return types;
    const rest = types.pop()!;
    const length = checker.isTupleType(rest) && checker.getPropertyOfType(rest, 'length');
    const isFixed = length && checker.getTypeOfSymbol(length).flags & ts.TypeFlags.NumberLiteral;
    return isFixed
      ? [...types, ...checker.getTypeArguments(rest as TypeScript.TypeReference)]
      : undefined;
  }

  /** Whether the calls of a value are followed all the same, or this package only asks about it. */
  private isOnlyNamed({ parent }: Node): boolean {
    const { program, roles } = this.context;
    const { ts, checker } = program;
    if (isConst(program, parent)) return !parent.type;
    if (!ts.isCallExpression(parent)) return false;
    const isBody = this.survey.declarations.get(parent) === 'method';
    const [callee] = roles.signaturesOf(checker.getTypeAtLocation(parent.expression));
    return (
      !isBody &&
      !!callee &&
      isOfThisPackage(callee) &&
      !calleeNamedBy(this.context, parent.expression)
    );
  }
}
