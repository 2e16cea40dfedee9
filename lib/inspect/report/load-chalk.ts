/** chalk takes longer to load than the rest of the package, and is seldom needed. */
export function loadChalk(): unknown {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return require('chalk');
}
