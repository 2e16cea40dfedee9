import { environment } from '../model/environment';

export type Paint = (text: string) => string;

export interface Palette {
  readonly frame: Paint;
  readonly faint: Paint;
}

/** A stream of the user's own is coloured only when `FORCE_COLOR` asks for it. */
export function palette(isStandardError: boolean): Palette {
  const forced = environment('FORCE_COLOR');
  const isWanted =
    forced === undefined
      ? isStandardError && !environment('NO_COLOR')
      : !/^(0|false)$/.test(forced);
  // Loaded late, as it takes longer than the rest of the package. Browser bundles leave it out.
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const chalk = isWanted ? (require('chalk') as typeof import('chalk')) : undefined;
  if (!chalk?.Instance) return { frame: String, faint: String };
  const { cyan, gray } = forced === undefined ? chalk.stderr : new chalk.Instance({ level: 1 });
  return { frame: cyan, faint: gray };
}
