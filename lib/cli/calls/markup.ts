// The uses of trait functions and contracts in a component's markup. The compiler cannot read that, so
// they are only counted.
import type { Node } from '../compiler/program';
import type { Survey } from '../compiler/survey';
import { placeAt, symbolOf, walk } from '../compiler/syntax';
import { readComponent } from '../project/markup';
import { calleeNamedBy, calleeOfSymbol, type Context } from './references';
import type { Site } from './demands';

/** A name, perhaps with a member, that is called or is the whole of an expression. */
const USE = /(?<![\w$.])([a-z_$][\w$]*)(?:\.([\w$]+))?(?=\s*[()}"',])/gi;

function namesIn({ file, program: { ts } }: Survey): Map<string, Node> {
  const names = new Map<string, Node>();
  walk(file, (node) => {
    const declares =
      ts.isImportSpecifier(node) ||
      ts.isImportClause(node) ||
      ts.isNamespaceImport(node) ||
      ts.isVariableDeclaration(node);
    if (declares && node.name && ts.isIdentifier(node.name)) names.set(node.name.text, node.name);
    return !ts.isFunctionLike(node);
  });
  return names;
}

export function usesInMarkup(context: Context, survey: Survey): Site[] {
  const { checker } = context.program;
  const names = namesIn(survey);
  return [...readComponent(survey.path).markup.matchAll(USE)].flatMap(
    ({ 0: text, 1: name, 2: key, index }) => {
      const node = names.get(name);
      const owner = node && key && symbolOf(context.program, node);
      const member = owner && checker.getPropertyOfType(checker.getTypeOfSymbol(owner), key);
      const subject = key
        ? member && calleeOfSymbol(context, member)
        : node && calleeNamedBy(context, node);
      if (!subject) return [];
      const demand = { question: { subject, args: [] }, names: [], unproved: 'markup' } as const;
      return { text, location: placeAt(survey.file, index), demands: [demand] };
    },
  );
}
