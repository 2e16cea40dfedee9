export function environment(name: string): string | undefined {
  try {
    return globalThis.process.env[name];
  } catch {
    return undefined; // A browser has none, and Deno may refuse to tell.
  }
}
