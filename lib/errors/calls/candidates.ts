// How errors, reviews and explanations list methods.
import { callableName } from '../../model/contract';
import type { Callable, Declared } from '../../model/declarations';
import { showParams, showSignature, signatureSource, type Signature } from '../../model/signature';
import { columns, commas, indent } from '../../support/text';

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

/** What to write to settle a tie. `settling` is a signature that is verified to do so. */
export function tieHelp(
  callable: Callable,
  settling: Signature | undefined,
  count: number,
): string {
  if (!settling) return 'narrow or remove one of the candidates';
  const source = signatureSource(settling);
  if (callable.kind === 'function') return `add ${callable.name}.when(${source}, …)`;
  const target = count > 1 ? source : settling.params[0];
  return `add implement(${callable.owner}, ${target}, { ${callable.name}(…) {…} })`;
}
