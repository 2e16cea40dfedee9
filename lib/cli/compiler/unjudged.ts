// The declarations that the compiler let pass only because it could not see their types.
import type TypeScript from 'typescript';
import type { Finding } from '../outcome';
import { isImportOfThisPackage } from './about-traits';
import { toFinding, UNRESOLVED } from './diagnostics';
import type { Origins } from './origins';
import type { Diagnostic, Node, Type } from './program';
import type { Survey } from './survey';
import { decoratorsOf, nodesAt, placeOf, shortened, walk } from './syntax';

const DIRECTIVE = /^\/\/\/?\s*@ts-(no)?check\b/;

/** Whether `tsc` checks the module's types, which for JavaScript it does only on request. */
export function isTypeChecked({ path, file: { text }, program: { ts, options } }: Survey): boolean {
  const comments = (ts.getLeadingCommentRanges(text, 0) ?? []).map(({ pos, end }) =>
    text.slice(pos, end),
  );
  const directive = comments.map((comment) => DIRECTIVE.exec(comment)).findLast(Boolean);
  return directive ? !directive[1] : /\.[cm]?tsx?$/.test(path) || !!options.checkJs;
}

/** What the verdict on a module's traits rests on: its declarations, and the heads of their classes' members. */
function signaturesIn(survey: Survey, origins: Origins, contracts: ReadonlySet<string>): Node[] {
  const { program, declarations } = survey;
  const classes = survey.classes.filter(
    (node) => origins.hasTraits(node) || origins.isTrait(node, survey),
  );
  return [
    ...declarations.keys(),
    ...classes.flatMap((node) => [
      ...Array.from(node.heritageClauses ?? []),
      ...Array.from(node.members).filter(
        (member) =>
          origins.isTrait(node, survey) ||
          contracts.has(member.name?.getText() ?? '') ||
          decoratorsOf(program, member).some((one) => declarations.has(one)),
      ),
    ]),
  ];
}

function hasUnresolvedName({ program }: Survey, root: Node): boolean {
  const { ts, checker } = program;
  let found = false;
  walk(root, (node) => {
    const isName = ts.isTypeReferenceNode(node) || (ts.isIdentifier(node) && isUsed(node));
    found ||= isName && program.isErrorType(checker.getTypeAtLocation(node));
    return !found && !ts.isBlock(node);
  });
  return found;

  function isUsed(node: Node): boolean {
    const parent = node.parent as TypeScript.CallExpression;
    return (
      parent.expression === node ||
      ts.isArrayLiteralExpression(parent) ||
      ts.isCallExpression(parent)
    );
  }
}

/** The errors of the imports that keep the compiler from judging a module's traits. */
export function blindingImports(
  survey: Survey,
  errors: readonly Diagnostic[],
  origins: Origins,
  contracts: ReadonlySet<string>,
): Diagnostic[] {
  const unresolved = errors.filter(({ code }) => UNRESOLVED.includes(code));
  if (unresolved.length === 0) return [];
  const own = unresolved.filter(({ location }) => location?.file === survey.path);
  const ofThisPackage = own.filter(({ position = 0 }) => {
    const [innermost, parent] = nodesAt(survey.file, position);
    return survey.program.ts.isStringLiteral(innermost) && isImportOfThisPackage(survey, parent);
  });
  if (ofThisPackage.length > 0) return ofThisPackage;
  if (!signaturesIn(survey, origins, contracts).some((node) => hasUnresolvedName(survey, node)))
    return [];
  // The name may come through another module.
  const imported = survey.imports();
  const near = unresolved.filter(({ location }) => imported.includes(location?.file ?? ''));
  return [own, near, unresolved].find(({ length }) => length > 0)!;
}

export function toBlindingFinding(diagnostic: Diagnostic): Finding {
  return {
    ...toFinding(diagnostic, 'fatal'),
    help: 'fix the import: without its types, the compiler cannot judge the traits that use it',
  };
}

/** A trait that is typed `any` demands nothing of what is assigned it. */
export function untypedTraitsIn({ declarations, program }: Survey): Finding[] {
  const { ts, checker } = program;
  const traits = [...declarations].flatMap(([node, role]) => {
    const call = ts.isDecorator(node) ? node.expression : node;
    if (!ts.isCallExpression(call) || (role !== 'assignment' && role !== 'implement')) return [];
    // A class that is typed `any` is one that comes at run time, where it is checked.
    const given = Array.from(call.arguments).filter((one) => !ts.isSpreadElement(one));
    return role === 'implement' ? given.slice(0, 1) : given.slice(ts.isDecorator(node) ? 0 : 1);
  });
  program.expect('getTypeAtLocation', traits);
  const isUntyped = (type: Type): boolean =>
    !!(type.flags & ts.TypeFlags.Any) && !program.isErrorType(type);
  return traits
    .filter((trait) => isUntyped(checker.getTypeAtLocation(trait)))
    .map((trait) => ({
      kind: 'unchecked',
      severity: 'warning',
      message: `The compiler cannot judge this declaration, since ${shortened(trait.getText())} has the type any`,
      location: placeOf(trait),
      help: 'give it its real type',
    }));
}
