import type { Catalogue, Requirement } from '../catalogue';
import { groupBy } from '../format';

/** By default, Mermaid refuses to draw more than these. */
const MOST_EDGES = 500;
const MOST_CHARACTERS = 50_000;
/** Past this many types, a diagram shows nothing that the lists do not show better. */
const MOST_TYPES = 40;

function label(text: string): string {
  const safe = text.replace(/[^\p{L}\p{N} ]/gu, (character) => `#${character.codePointAt(0)};`);
  return `"${safe}"`;
}

/** An arrow to a trait says that it is needed or had; a cross, its negative side. */
function edge(from: string, { trait, positive }: Requirement, line: string, word = ''): string {
  const text = [word, positive ? '' : 'not'].filter(Boolean).join(' ');
  return `${from} ${line}${positive ? '>' : 'x'}${text && `|${text}|`} t${trait}`;
}

function draw({ traits, types }: Catalogue): string | undefined {
  const groups = groupBy(traits.entries(), ([, { categories }]) => categories.join(' › '));
  const boxes = [...groups].flatMap(([category, members], group) => {
    const nodes = members.map(([index, { name }]) => `t${index}([${label(name)}])`);
    if (!category) return nodes;
    return [`subgraph g${group}[${label(category)}]`, ...nodes.map((node) => `  ${node}`), 'end'];
  });
  const typeEdges = types.flatMap(({ sides }, index) => {
    // What a type has by way of another of its traits is already drawn, between the two traits.
    const implied = sides.flatMap(({ trait, positive }) =>
      positive ? [...traits[trait].parts, ...traits[trait].supers] : [],
    );
    return sides
      .filter((side) => !implied.some(({ trait }) => trait === side.trait))
      .map((side) => edge(`c${index}`, side, '-.-'));
  });
  const edges = [
    ...traits.flatMap(({ parts, supers }, index) => [
      ...supers.map((side) => edge(`t${index}`, side, '--', 'extends')),
      ...parts.map((side) => edge(`t${index}`, side, '--', 'with')),
    ]),
    ...typeEdges,
  ];
  const classes = types.map(({ name }, index) => `c${index}[${label(name)}]`);
  const source = ['flowchart BT', ...boxes, ...classes, ...edges].join('\n  ');
  return edges.length <= MOST_EDGES && source.length <= MOST_CHARACTERS ? source : undefined;
}

/** A diagram of traits and types; of traits alone, or a remark, where that would be too large. */
export function diagram(catalogue: Catalogue): string[] {
  const whole = catalogue.types.length <= MOST_TYPES ? draw(catalogue) : undefined;
  const source = whole ?? draw({ ...catalogue, types: [] });
  if (!source) return ['There are too many traits for one diagram.'];
  const legend = whole
    ? 'Rounded boxes are traits. A dotted arrow leads from a type to a trait that it has.'
    : 'There are too many types to draw, so this shows only the traits.';
  return [`\`\`\`mermaid\n${source}\n\`\`\``, legend];
}
