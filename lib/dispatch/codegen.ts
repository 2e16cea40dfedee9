import { verbose } from '../registry/observer';
import type { DeclarationLocation } from '../runtime/location';
import { shared } from '../runtime/shared';

export const generation = shared('generation', () => ({ isOn: true, serial: 0 }));

export function withScope(body: string, bindings: object): string {
  const names = Object.keys(bindings)
    .join(', ')
    .replace(/(.{70,}?,) /g, '$1\n  ');
  return `'use strict';\n${names && `const { ${names} } = scope;\n`}${body}`;
}

/** Runs `body` with `bindings` in scope, or gives `undefined` where that is forbidden. */
export function compile<T>(
  body: string,
  bindings: object,
  location?: DeclarationLocation,
): T | undefined {
  if (!generation.isOn) return undefined;
  const source = withScope(body, bindings);
  let run: (scope: object) => T;
  try {
    // V8 shares type feedback between equal sources, which the serial number prevents.
    run = new Function(
      'scope',
      `${source}\n//# sourceURL=binary-traits-${++generation.serial}.js`,
    ) as never;
  } catch (error) {
    if ((error as Error).name === 'SyntaxError' || (error as Error).name === 'RangeError')
      throw error;
    generation.isOn = false;
    return undefined;
  }
  verbose.observer?.compiled(source, location);
  return run(bindings);
}
