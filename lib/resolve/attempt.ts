/** Reports try types that no call has: a rule that fails on one must not end the report. */
export function attempt<T>(question: () => T): T | undefined {
  try {
    return question();
  } catch (error) {
    if ((error as { code?: unknown })?.code !== 'invalid-declaration') throw error;
    return undefined;
  }
}
