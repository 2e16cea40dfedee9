import { HELP, type HelpTexts } from './help-texts';

/**
 * A help line, unless this is a production bundle. A bundler replaces `process.env.NODE_ENV` and then
 * drops the texts, since nothing is left that could throw. That only works with the test written out.
 */
export function help<Topic extends keyof HelpTexts>(
  topic: Topic,
  ...details: Parameters<HelpTexts[Topic]>
): string | undefined {
  return (texts()?.[topic] as ((...details: unknown[]) => string) | undefined)?.(...details);
}

function texts(): HelpTexts | undefined {
  try {
    if (process.env.NODE_ENV !== 'production') return HELP;
  } catch {
    return HELP; // There is neither a bundler nor a `process`.
  }
  return undefined;
}
