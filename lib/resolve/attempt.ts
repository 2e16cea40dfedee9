/** Reports try types that no call has: a rule that fails on one, or variants that disagree, must not end the report. */
export function attempt<T>(question: () => T): T | undefined {
  try {
    return question();
  } catch (error) {
    const code = (error as { code?: unknown })?.code;
    if (code !== 'invalid-declaration' && code !== 'ambiguous') throw error;
    return undefined;
  }
}
