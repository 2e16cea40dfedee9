import { HELP, type HelpTexts } from '../api/messages/arguments';

type Text = (first: unknown, second: unknown) => string;

/** A help line, unless this is a production bundle. */
export function help<Topic extends keyof HelpTexts>(
  topic: Topic,
  ...details: Parameters<HelpTexts[Topic]>
): string | undefined;
// A bundler replaces `process.env.NODE_ENV`, finds the function empty, and drops the texts and the
// calls. It would not if the test were in a helper, nor drop the calls of a rest parameter.
export function help(
  topic: keyof HelpTexts,
  first?: unknown,
  second?: unknown,
): string | undefined {
  try {
    if (process.env.NODE_ENV !== 'production') return (HELP[topic] as Text)(first, second);
  } catch {
    return (HELP[topic] as Text)(first, second); // There is neither a bundler nor a `process`.
  }
}
