import { isFormula } from '../model/anatomy';
import { sideOfContract } from '../model/contract';
import type { Callable, Declared } from '../model/declarations';
import { ANY, type Pattern } from '../model/pattern';
import { requirementsOf, type Trait } from '../model/trait';
import { conflict } from '../runtime/errors';
import { say } from './messages';

type Node = Trait | Callable;
type Edge = readonly [to: Node, negated: boolean, source: Declared];

/** What a pattern asks of the value itself. `Of`, `ClassOf` and records move on to another value. */
function edgesIn(pattern: Pattern, source: Declared, negated = false): Edge[] {
  if (pattern.kind === 'on') return edgesIn(pattern.side, source, negated);
  if (pattern.kind === 'side') return [[pattern.definition, negated === pattern.positive, source]];
  if (pattern.kind === 'HasMethod') return [[pattern.callable, negated, source]];
  if (pattern.kind === 'Where') return edgesIn(pattern.parts[0], source, negated);
  if (!isFormula(pattern)) return [];
  return pattern.parts.flatMap((part) =>
    edgesIn(part, source, negated !== (pattern.kind === 'Not')),
  );
}

function edgesFrom(node: Node): Edge[] {
  if (node.kind === 'function') {
    return [...node.listed.items(), ...node.general].flatMap((method) =>
      edgesIn(method.params[0] ?? method.rest ?? ANY, method),
    );
  }
  const own = node.kind === 'trait' ? requirementsOf(node) : [sideOfContract(node)];
  return [
    ...own.flatMap((pattern) => edgesIn(pattern, node)),
    ...node.blankets.flatMap((blanket) => blanket.params.flatMap((p) => edgesIn(p, blanket))),
  ];
}

/** Throws if `start` now depends on its own absence, which no answer could satisfy. */
export function rejectNegativeCycle(start: Node, added: Declared): void {
  const seen = [new Set<Node>(), new Set<Node>()];
  // A path remembers its first negation, to say where that is.
  const paths: [Node, negation?: Declared][] = [[start]];
  for (const [node, negation] of paths) {
    for (const [next, negated, source] of edgesFrom(node)) {
      const through = negation ?? (negated ? source : undefined);
      if (next === start && through) {
        throw conflict(
          [...new Set([added.location, through.location, source.location])],
          say('negative cycle', start.name),
        );
      }
      const visited = seen[through ? 1 : 0];
      if (!visited.has(next)) paths.push([next, through]);
      visited.add(next);
    }
  }
}
