import type { FieldInfo } from 'binary-traits';
import type { PrivateMember } from '../../support/private-members';
import { nameOf, nativeNameOf } from '../../support/reflection';
import { codeOf, tokensOf } from '../../support/tokens';

const RETURNED_FIELD = /^(?:this \.|__privateGet\d* \( this ,) (\S+) (?:\) )?(?:; )?\}$/;

/** Whether a getter has one `return`, of just that field. Coverage tools add statements before it. */
function returnsExactly(getter: unknown, token: string): boolean {
  const [, returned, ...others] = codeOf(tokensOf(getter)).split(' return ');
  return others.length === 0 && RETURNED_FIELD.exec(returned ?? '')?.[1] === token;
}

/** Whether a member under `@field` stands for a private one: by its name, or by returning it. */
export function standsFor(
  { key, get }: FieldInfo,
  { owner, name, token, reader }: PrivateMember,
): boolean {
  const ownName = String(key).replace(/^#/, '');
  // A bundler numbers names that clash.
  const isLowered = !token.startsWith('#');
  if (name === ownName || reader === key || (isLowered && name.replace(/\d+$/, '') === ownName))
    return true;
  const { prototype } = owner as { prototype: object };
  const getter = Object.getOwnPropertyDescriptor(prototype, key)?.get;
  // A compiler writes `get`, which names the decorated member even after a minifier renamed it.
  return returnsExactly(getter, token) || tokensOf(get).some(({ text }) => text === token);
}

/** Built-ins that have no state, or whose state the fields of an error cover. */
const TRANSPARENT = /^(?:Object|(?:Async)?Iterator|\w*Error)$/;

/** Whether a class is the engine's or the host's, and keeps its state where no field shows it. */
export function isOpaqueBuiltIn(owner: object): boolean {
  const name = nameOf(owner);
  if (TRANSPARENT.test(name)) return false;
  if (nativeNameOf(owner)) return true;
  // Node writes many of its own in JavaScript. Unlike a program's globals, they are not enumerable.
  const isHosts = Object.getOwnPropertyDescriptor(globalThis, name)?.enumerable === false;
  return isHosts && Reflect.get(globalThis, name) === owner;
}
