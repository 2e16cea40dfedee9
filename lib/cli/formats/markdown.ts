import { printable } from '../../support/text';
import type { Catalogue, DocumentedTrait, Requirement } from '../catalogue';
import { groupBy, relativePath } from '../format';
import { diagram } from './mermaid';

function prose(text: string): string {
  return printable(text.replace(/\s+/g, ' ').trim())
    .replace(/[\\`*_[\]<>|#~&$]/g, '\\$&')
    .replace(/^[-+=]|(?<=^\d+)[.)]/, '\\$&');
}

function code(text: string): string {
  const longest = Math.max(0, ...(text.match(/`+/g) ?? []).map(({ length }) => length));
  const fence = '`'.repeat(longest + 1);
  const padding = longest > 0 ? ' ' : '';
  return fence + padding + printable(text) + padding + fence;
}

function item(title: string, values: readonly string[]): string[] {
  return values.length > 0 ? [`- ${title}: ${values.map(code).join(', ')}`] : [];
}

/** No line number: it would make the page stale at every edit above the trait. */
function origin({ location }: DocumentedTrait, folder: string): string {
  if (!location) return '- Comes with binary-traits';
  const target = relativePath(location.file, folder)
    .split('/')
    .map((part) => encodeURIComponent(part).replaceAll('(', '%28').replaceAll(')', '%29'));
  return `- Declared in [${prose(relativePath(location.file))}](${target.join('/')})`;
}

function cell(text: string): string {
  return code(text).replaceAll('|', '\\|');
}

function table(head: readonly string[], rows: readonly string[][]): string[] {
  const lines = [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  return rows.length > 0 ? [lines.join('\n')] : [];
}

function memberTables({ members, contracts }: DocumentedTrait): string[] {
  return [
    ...table(
      ['Instance member', 'Kind'],
      members.map(({ name, kind }) => [cell(name), kind]),
    ),
    ...table(
      ['Contract', 'Kind', 'Demanded of'],
      contracts.map(({ signature, kind, side }) => [cell(signature), kind, cell(side)]),
    ),
  ];
}

type Holder = Requirement & { readonly name: string };

function section(trait: DocumentedTrait, holders: readonly Holder[], folder: string): string[] {
  const texts = (list: readonly Requirement[]): string[] => list.map(({ text }) => text);
  const names = (side: boolean): string[] =>
    holders.filter(({ positive }) => positive === side).map(({ name }) => name);
  const implementers = item('Implementers', [...names(true), ...trait.related]);
  const facts = [
    origin(trait, folder),
    ...(trait.arity > 1 ? [`- A relation between ${trait.arity} types`] : []),
    ...item('Extends', texts(trait.supers)),
    ...item('Holds exactly with', texts(trait.parts)),
    ...(trait.hasRule ? ['- A rule decides for types with no assignment'] : []),
    ...(trait.structural ? ['- Holds for any type that has its required methods'] : []),
    ...(trait.derivable ? ['- Can be derived'] : []),
    ...item('Laws', trait.laws),
    ...item('Given to every type that matches', trait.blankets),
    ...(implementers.length > 0 ? implementers : ['- No known type has it']),
    ...item('Assigned its negative side', names(false)),
  ];
  return [
    `### ${prose(trait.name)}`,
    ...(trait.purpose ? [prose(trait.purpose)] : []),
    ...memberTables(trait),
    facts.join('\n'),
  ];
}

/** The page about a project's traits. Its links start from `folder`, where it will be saved. */
export function markdown(catalogue: Catalogue, folder: string): string {
  const holders = groupBy(
    catalogue.types.flatMap(({ name, sides }) => sides.map((side) => ({ ...side, name }))),
    ({ trait }) => trait,
  );
  const groups = [
    ...groupBy(catalogue.traits.entries(), ([, { categories }]) => categories.join(' › ')),
  ].sort(([a], [b]) => (a && b ? a.localeCompare(b, 'en') : a ? -1 : 1));
  const rest = groups.length > 1 ? 'Other traits' : 'All traits';
  return [
    '# Traits',
    ...diagram(catalogue),
    ...groups.flatMap(([category, members]) => [
      `## ${prose(category) || rest}`,
      ...members.flatMap(([index, trait]) => section(trait, holders.get(index) ?? [], folder)),
    ]),
  ].join('\n\n');
}
