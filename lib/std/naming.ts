/** Fixes the name that reports show for a class, which a bundler or minifier would change. */
export function keepNames(classes: Readonly<Record<string, object>>): void {
  for (const [value, owner] of Object.entries(classes)) {
    Object.defineProperty(owner, 'name', { value });
  }
}
