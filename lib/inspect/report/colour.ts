import { shared } from '../../runtime/shared';
import { environment } from './environment';

type Paint = (text: string) => string;

export interface Palette {
  readonly frame: Paint;
  readonly faint: Paint;
}

/** A browser's bundle has none. */
export const chalkLoader = shared<{ load?: () => unknown }>('chalk', () => ({}));

function loadChalk(): typeof import('chalk') | undefined {
  try {
    return chalkLoader.load?.() as typeof import('chalk') | undefined;
  } catch {
    return undefined; // In an ESM bundle, chalk cannot require Node's modules.
  }
}

/** A stream of the user's own is coloured only when `FORCE_COLOR` asks for it. */
export function palette(isStandardError: boolean): Palette {
  const forced = environment('FORCE_COLOR');
  const isWanted =
    forced === undefined
      ? isStandardError && !environment('NO_COLOR')
      : !/^(0|false)$/.test(forced);
  const chalk = isWanted ? loadChalk() : undefined;
  if (!chalk?.Instance) return { frame: String, faint: String };
  const { cyan, gray } = forced === undefined ? chalk.stderr : new chalk.Instance({ level: 1 });
  return { frame: cyan, faint: gray };
}
