// Marks join the compiler's view to the running program. Each is a call that is put in a module's
// text, on the line where its class, trait function or declaration ends.
import type TypeScript from 'typescript';
import { HOOK, type Mark } from '../protocol';
import type { Class, Node } from './program';
import type { Survey } from './survey';
import { hasModifier, placeOf, withInsertions } from './syntax';

/** A function that is turned into text may run where there is no worker. */
const REACH = `globalThis.${HOOK}?.reach`;

/** The same in every program that has the file. */
function keyOf(node: Node): string {
  return `${node.getSourceFile().fileName}:${node.pos}:${node.end}`;
}

/** The calls that give a trait or add a method. One that is a decorator runs with its class. */
export function declaringCallsOf({
  declarations,
  program: { ts },
}: Survey): TypeScript.CallExpression[] {
  return [...declarations].flatMap(([node, role]) => {
    if (!ts.isCallExpression(node) || ts.isDecorator(node.parent)) return [];
    const fewest = { assignment: 1, method: 2, implement: 3 }[role as string] ?? Infinity;
    return node.arguments.length >= fewest ? node : [];
  });
}

export class Marks {
  readonly all: Mark[] = [];
  private readonly numbers = new Map<string, number>();
  private readonly classes = new Map<number, [Class, Survey]>();

  numberOf(node: Node): number | undefined {
    return this.numbers.get(keyOf(node));
  }

  classAt(mark: number | undefined): [Class, Survey] | undefined {
    return this.classes.get(mark ?? -1);
  }

  /** The module's text with its marks. Gives nothing if it needs none. */
  apply(survey: Survey): string | undefined {
    const { ts } = survey.program;
    const insertions = [
      ...survey.classes.map((node): [number, string] => {
        const mark = this.add(
          node,
          node.name ?? node,
          !hasModifier(node, ts.SyntaxKind.AbstractKeyword),
        );
        this.classes.set(mark, [node, survey]);
        // After a declaration, its name stands for whatever its decorators made of it.
        return ts.isClassDeclaration(node) && node.name
          ? [node.end, `;${REACH}(${mark},${node.name.text});`]
          : [node.end - 1, `;static{${REACH}(${mark},this)}`];
      }),
      ...declaringCallsOf(survey).map((call): [number, string] => [
        call.arguments[call.arguments.length - 1].end,
        `,...${REACH}(${this.add(call, call)})??[]`,
      ]),
      ...[...survey.functions, ...survey.symbols].map((node): [number, string] => [
        node.parent.parent.end,
        `;${REACH}(${this.add(node, node.name)},${node.name.getText()});`,
      ]),
    ];
    return insertions.length > 0 ? withInsertions(survey.file.text, insertions) : undefined;
  }

  private add(node: Node, shownAt: Node, isConcreteClass?: boolean): number {
    this.numbers.set(keyOf(node), this.all.length);
    return this.all.push({ place: placeOf(shownAt), isConcreteClass }) - 1;
  }
}
