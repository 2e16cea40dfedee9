// The one door for text, and for checks, that a production bundle leaves out.

/** By topic. Each takes up to four details, since a bundler would keep the calls of a rest parameter. */
type Table = Record<string, (a: never, b: never, c: never, d: never) => unknown>;

type Door<Entries extends Table> = <Topic extends keyof Entries>(
  topic: Topic,
  ...details: Parameters<Entries[Topic]>
) => ReturnType<Entries[Topic]> | undefined;

/**
 * A function that runs the table's entry for a topic, and gives `undefined` in a production bundle.
 * Write it as `const say = developmentOnly(TABLE)`: the build for bundlers puts the test of
 * `NODE_ENV` there, in scripts/inline-doors.mjs, so that a bundler drops the table and the calls.
 */
export function developmentOnly<Entries extends Table>(table: Entries): Door<Entries> {
  return (topic, ...details) => Reflect.apply(table[topic], undefined, details) as never;
}
