import 'reflect-metadata/lite';

/** Without this symbol, compilers give standard decorators no `context.metadata`. */
export const METADATA: symbol = ((Symbol as { metadata?: symbol }).metadata ??=
  Symbol.for('Symbol.metadata'));
