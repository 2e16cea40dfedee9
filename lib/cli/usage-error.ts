/** A fault in the command line or the project's settings. The command stops before it loads code. */
export class UsageError extends Error {
  constructor(problem: string, help?: string) {
    super(help ? `${problem}\n  help: ${help}` : problem);
  }
}
