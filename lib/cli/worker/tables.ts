import { describeTrait, dispatchTable, traitOf, traitsOf } from 'binary-traits';
import type { TraitClass, TypeLike } from 'binary-traits';
import { projectSidesOf } from './built-ins';
import type { Exports } from './exports';
import { showType } from './classes';
import { projectRegistry, projectTypes } from './project-types';

const MATRIX_WIDTH = 100;
const GAP = '   ';

function column(cells: readonly string[]): string[] {
  const width = cells.reduce((most, { length }) => Math.max(most, length), 0);
  return cells.map((cell) => cell.padEnd(width));
}

/** Many traits make several matrices, each with the types that have a side in it. */
function matrices(types: readonly TypeLike[], traits: readonly TraitClass[]): string[] {
  const sides = new Map(types.map((type) => [type, new Set(traitsOf(type))]));
  const cell = (type: TypeLike, trait: TraitClass): string => {
    const side = traitOf(trait, type);
    return sides.get(type)!.has(side) ? describeTrait(trait).prefix[side.positive ? 0 : 1] : '·';
  };
  const pages: TraitClass[][] = [];
  let room = 0;
  for (const trait of traits) {
    const labels = [showType(trait), ...describeTrait(trait).prefix];
    const width = column(labels)[0].length + GAP.length;
    if (width > room) {
      pages.push([]);
      room = MATRIX_WIDTH - column(['type', ...types.map(showType)])[0].length;
    }
    pages.at(-1)!.push(trait);
    room -= width;
  }
  return pages.map((page) => {
    const rows = types.filter((type) =>
      [...sides.get(type)!].some(({ trait }) => page.includes(trait)),
    );
    const columns = [
      column(['type', ...rows.map(showType)]),
      ...page.map((trait) => column([showType(trait), ...rows.map((type) => cell(type, trait))])),
    ];
    const lines = columns[0].map((_, row) => columns.map((cells) => cells[row]).join(GAP));
    return ['Types by traits', ...lines.map((line) => ` ${line.trimEnd()}`)].join('\n');
  });
}

/** The dispatch table of each trait function and contract, then the matrix of types by traits. */
export function tables(exports: Exports): string {
  const registry = projectRegistry();
  const types = projectTypes(registry.types, exports.classes);
  const contracts = registry.traits.flatMap((trait) => describeTrait(trait).contracts);
  const traits = new Set([
    ...registry.traits.filter((trait) => describeTrait(trait).arity === 1),
    ...types.flatMap(projectSidesOf).map(({ trait }) => trait),
  ]);
  return [
    ...[...registry.functions, ...contracts.map(({ fn }) => fn)].map((fn) => dispatchTable(fn)),
    ...matrices(types, [...traits]),
  ].join('\n\n');
}
