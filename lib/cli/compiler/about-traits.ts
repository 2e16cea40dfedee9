// Which of the compiler's errors are about traits, by the node that each is at.
import type TypeScript from 'typescript';
import { ABSTRACT_MEMBER, BAD_OVERRIDE } from './diagnostics';
import type { Origins } from './origins';
import type { Class, Diagnostic, Node } from './program';
import type { Declaration, Survey } from './survey';
import { ancestorsOf, classOf, decoratorsOf, nodesAt } from './syntax';

export function isImportOfThisPackage({ program: { ts } }: Survey, node: Node): boolean {
  const specifier =
    (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) && node.moduleSpecifier;
  return !!specifier && /^binary-traits($|\/)/.test((specifier as TypeScript.StringLiteral).text);
}

/** The traits that a class or an interface extends, directly or not. */
export function traitsAbove(node: Node, survey: Survey, origins: Origins): Class[] {
  const { program } = survey;
  const symbol = program.checker.getTypeAtLocation(node).getSymbol();
  const ancestors = symbol
    ? ancestorsOf(program, program.checker.getDeclaredTypeOfSymbol(symbol))
    : [];
  return ancestors
    .flatMap((type) => classOf(program, type) ?? [])
    .filter((one) => origins.isTrait(one, survey));
}

/** Whether the offset is in a declaration, or in the head of what one decorates. */
function isInDeclaration(nodes: readonly Node[], position: number, survey: Survey): boolean {
  const { program, declarations } = survey;
  return nodes.some((node) => {
    if (declarations.has(node as Declaration) || isImportOfThisPackage(survey, node)) return true;
    const { members, body } = node as { members?: TypeScript.TextRange; body?: Node };
    const own = decoratorsOf(program, node).find((one) => declarations.has(one));
    return !!own && own.pos <= position && position < ((members ?? body)?.pos ?? node.end);
  });
}

export function isAboutTraits(
  { code, position = 0 }: Diagnostic,
  survey: Survey | undefined,
  origins: Origins,
  contracts: ReadonlySet<string>,
): boolean {
  if (ABSTRACT_MEMBER.includes(code)) return true;
  if (!survey) return false;
  const { ts, checker } = survey.program;
  const nodes = nodesAt(survey.file, position);
  if (isInDeclaration(nodes, position, survey)) return true;
  const owner = nodes.find((node) => ts.isClassLike(node) || ts.isInterfaceDeclaration(node));
  if (!owner || (ts.isClassLike(owner) && code !== BAD_OVERRIDE)) return false;
  const traits = traitsAbove(owner, survey, origins);
  if (ts.isInterfaceDeclaration(owner))
    return traits.length > 0 && !!classOf(survey.program, checker.getTypeAtLocation(owner));
  const name = (nodes[0] as TypeScript.Identifier).text;
  const isOfTrait = traits.some((trait) =>
    Array.from(trait.members).some((member) => member.name?.getText() === name),
  );
  return isOfTrait || (contracts.has(name) && (traits.length > 0 || origins.hasTraits(owner)));
}
