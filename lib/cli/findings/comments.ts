// `// binary-traits-expect-error`, which accepts the findings on the line below it.
import { readFileSync } from 'node:fs';
import tokenize from 'js-tokens';
import { remembered } from '../../support/maps';
import type { Finding, Place } from '../outcome';
import { COMPONENT } from '../project/markup';

const NAME = 'binary-traits-expect-error';
const COMMENT = new RegExp(`^/[/*]\\s*${NAME}(?![\\w-])`);
const IN_MARKUP = new RegExp(`<!--\\s*${NAME}(?![\\w-])`, 'g');
const LINE_BREAK = /\r\n|[\r\n\u2028\u2029]/;

interface Expectation {
  readonly location: Required<Place>;
  /** The line that it is about. */
  readonly line: number;
  isMet: boolean;
}

function offsetsIn(text: string, isComponent: boolean): number[] {
  let offset = 0;
  const inCode = Array.from(tokenize(text), ({ type, value }) => {
    const start = (offset += value.length) - value.length;
    return type.endsWith('Comment') && COMMENT.test(value) ? start : [];
  });
  const inMarkup = isComponent ? Array.from(text.matchAll(IN_MARKUP), ({ index }) => index) : [];
  return [...inCode.flat(), ...inMarkup];
}

function expectationsIn(file: string): Expectation[] {
  let text: string;
  try {
    text = readFileSync(file, 'utf8').replace(/^\ufeff/, '');
  } catch {
    return []; // A source map can name a file that is not there.
  }
  if (!text.includes(NAME)) return [];
  const lines = text.split(LINE_BREAK);
  return offsetsIn(text, COMPONENT.test(file)).map((offset) => {
    const above = text.slice(0, offset).split(LINE_BREAK);
    const location = { file, line: above.length, column: above.at(-1)!.length + 1 };
    const line = lines.findIndex((one, n) => n >= location.line && !/^\s*($|\/\/)/.test(one)) + 1;
    return { location, line, isMet: false };
  });
}

export class Comments {
  /** How many findings they have accepted. */
  accepted = 0;
  private readonly byFile = new Map<string, Expectation[]>();

  /** Whether there is one above a place, which then has what it expects. */
  expects(place: Place | undefined): boolean {
    const found = place?.line ? this.in(place.file).filter(({ line }) => line === place.line) : [];
    for (const expectation of found) expectation.isMet = true;
    return found.length > 0;
  }

  /** What could not be checked cannot be accepted. A tie can be, at any of its methods. */
  accepts({ kind, severity, location, related = [] }: Finding): boolean {
    const places = severity === 'fatal' ? [] : [location, ...(kind === 'tie' ? related : [])];
    const isAccepted = places.filter((place) => this.expects(place)).length > 0;
    if (isAccepted) this.accepted++;
    return isAccepted;
  }

  unmetIn(files: readonly string[]): Finding[] {
    return files
      .flatMap((file) => this.in(file))
      .filter(({ isMet }) => !isMet)
      .map(({ location }) => ({
        kind: 'call',
        severity: 'error',
        message: `${NAME} has no finding to accept`,
        location,
        help: 'remove it, or put it just above the line that the finding names',
      }));
  }

  private in(file: string): Expectation[] {
    return remembered(this.byFile, file, () => expectationsIn(file));
  }
}
