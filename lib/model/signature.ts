import { commas } from '../support/text';
import { atomsOf } from './anatomy';
import type { Signature } from './declarations';
import { ANY, END, type Pattern } from './pattern';

export function positionsOfGuard(guard: Pattern): number[] {
  return atomsOf(guard).flatMap((atom) => ('positions' in atom ? atom.positions : []));
}

/** The positions before `rest` whose arguments the signature looks at. */
export function positionsOf({ params, guards = [] }: Signature): number[] {
  return [
    ...params.flatMap((param, position) => (param === ANY ? [] : position)),
    ...guards.flatMap(positionsOfGuard),
  ];
}

/** The signature with `rest` expanded for a call of `count` arguments. */
export function forCount(signature: Signature, count: number): Signature {
  const { params, rest, guards } = signature;
  if (!rest) return signature;
  return { params: [...params, ...Array(Math.max(0, count - params.length)).fill(rest)], guards };
}

export function showParams({ params, rest }: Signature): string[] {
  return [
    ...params.map(String),
    ...(rest ? [rest === END.parts[0] ? 'End' : `Rest(${rest})`] : []),
  ];
}

/** As in `(Duck, Can(Fly))`. */
export function showSignature(signature: Signature): string {
  const guards = signature.guards?.length ? ` where ${commas(signature.guards)}` : '';
  return `(${commas(showParams(signature))})${guards}`;
}

/** As the arguments of `when`. */
export function signatureSource(signature: Signature): string {
  return commas([`[${commas(showParams(signature))}]`, ...(signature.guards ?? [])]);
}

/** As `assignTo` and `implement` take them. */
export function showTypes(params: readonly Pattern[]): string {
  return params.length > 1 ? `[${commas(params)}]` : `${params[0]}`;
}
