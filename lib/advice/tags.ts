// Of a user's value, a message shows only its tag: the property that the methods hold to literals.
import type { ByTag, Signature } from '../model/declarations';
import { Literal, RecordPattern, type Pattern } from '../model/pattern';
import type { Tag } from '../model/tag-index';
import { PLAIN_OBJECT } from '../model/type';
import type { Argument } from '../resolve/argument';
import { argumentOn } from '../resolve/values';
import { isObject } from '../support/reflection';

export const MOST_CHARACTERS = 64;
const USUAL_KEY = /^[_$@]*(type|kind|tag|typename|variant)$/i;

/** The dots stand outside the quotes, so that a pasted help line cannot compile and never match. */
class CutLiteral extends Literal {
  override toString(): string {
    return `${super.toString()}…`;
  }
}

function cutShort({ value, type }: Argument): Pattern | undefined {
  if (isObject(value)) return undefined;
  if (value === null || value === undefined) return type;
  if (String(value).length <= MOST_CHARACTERS) return new Literal(value);
  return typeof value === 'string' ? new CutLiteral(value.slice(0, MOST_CHARACTERS)) : type;
}

/** The tag of an argument, if it has one whose value is no secret. A password may be compared with `''`. */
export function shownTag<T extends Signature>(
  index: ByTag<T> | undefined,
  position: number,
): Tag<T> | undefined {
  return index?.mainTag(
    ({ path, byLiteral }) =>
      path[0] === position &&
      (USUAL_KEY.test(String(path.at(-1))) || byLiteral.size > (byLiteral.has('') ? 2 : 1)),
  );
}

export function noteTags(index: ByTag<Signature> | undefined, args: readonly Argument[]): void {
  for (const [position, argument] of args.entries()) {
    const path = shownTag(index, position)?.path;
    try {
      const found = path && argumentOn(path, args);
      // An instance with no tag is better known by its class alone.
      const isShown = found && (found.value !== undefined || argument.type === PLAIN_OBJECT);
      const leaf = isShown && cutShort(found);
      const [, ...keys] = path ?? [];
      if (leaf)
        argument.tag = keys.reduceRight((part, key) => new RecordPattern([key], [part]), leaf);
    } catch {
      // A getter that throws gives no tag.
    }
  }
}
