// How errors, reviews and explanations list methods.
import { anchorOf, looksAtValues } from '../model/anatomy';
import { callableName } from '../model/contract';
import type { Callable, Declared, Signature } from '../model/declarations';
import { showParams, showSignature, signatureSource } from '../model/signature';
import { columns, commas, indent } from '../support/text';

/** The signature with ✗ before each part that is not met. */
export function markMismatches(signature: Signature, met: readonly boolean[]): string {
  const params = showParams(signature);
  const texts = [...params, ...(signature.guards ?? [])].map(
    (part, index) => `${met[index] ? '' : '✗ '}${part}`,
  );
  const guards = texts.splice(params.length);
  return `(${commas(texts)})${guards[0] ? ` where ${commas(guards)}` : ''}`;
}

export function candidateLines(
  callable: Callable,
  tied: readonly (Signature & Declared)[],
): string[] {
  const rows = tied.map((one) => [callableName(callable) + showSignature(one), `${one.location}`]);
  return ['candidates:', ...indent(columns(rows))];
}

export function isOnValues({ params, rest, guards = [] }: Signature): boolean {
  return [...params, ...guards, ...(rest ? [rest] : [])].some(looksAtValues);
}

/** What to write to settle a tie. `settling` is a signature that is verified to do so. */
export function tieHelp(
  callable: Callable,
  tied: readonly Signature[],
  settling: Signature | undefined,
  count: number,
): string {
  // Values seldom have a name for their overlap, so choosing a winner is the likelier remedy.
  const canPrefer =
    callable.kind === 'function' && !tied[2] && (!settling || tied.some(isOnValues));
  const lists = tied.map((one) => `[${commas([...showParams(one), ...(one.guards ?? [])])}]`);
  const prefer = canPrefer ? `, or choose a winner: ${callable.name}.prefer(${commas(lists)})` : '';
  if (!settling) return `narrow or remove one of the candidates${prefer}`;
  const source = signatureSource(settling);
  if (callable.kind === 'function') return `add ${callable.name}.when(${source}, …)${prefer}`;
  const areVariants = count === 1 && tied.every(({ params }) => anchorOf(params[0])?.variant);
  const variant = "variant('Name', { …the keys of both })";
  const target = areVariants ? variant : count > 1 ? source : settling.params[0];
  return `add implement(${callable.owner}, ${target}, { ${callable.name}(…) {…} })`;
}
