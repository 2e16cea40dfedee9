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

function hasUsualKey({ path }: Tag<Signature>): boolean {
  return USUAL_KEY.test(String(path.at(-1)));
}

/** A password may be compared with `''`, or by one method with a list of weak ones. */
function tellsMethodsApart({ byLiteral }: Tag<Signature>): boolean {
  let first: Signature | undefined;
  for (const [literal, [method]] of byLiteral)
    if (literal !== '' && (first ??= method) !== method) return true;
  return false;
}

/** The tag of an argument, if it has one whose value is no secret. */
export function shownTag<T extends Signature>(
  index: ByTag<T> | undefined,
  position: number,
): Tag<T> | undefined {
  return index?.mainTag(
    (tag) => tag.path[0] === position && (hasUsualKey(tag) || tellsMethodsApart(tag)),
  );
}

/** Where the methods name `true` and `false`, a string is none of their tags. */
function couldBeTag(tag: Tag<Signature>, value: unknown): boolean {
  const [literal] = tag.byLiteral.keys();
  return hasUsualKey(tag) || typeof (value ?? literal) === typeof literal;
}

export function noteTags(index: ByTag<Signature> | undefined, args: readonly Argument[]): void {
  for (const [position, argument] of args.entries()) {
    const tag = shownTag(index, position);
    const path = tag?.path;
    try {
      const found = path && argumentOn(path, args);
      // An instance with no tag is better known by its class alone.
      const isShown = found && (found.value !== undefined || argument.type === PLAIN_OBJECT);
      const leaf = isShown && couldBeTag(tag!, found.value) && cutShort(found);
      const [, ...keys] = path ?? [];
      if (leaf)
        argument.tag = keys.reduceRight((part, key) => new RecordPattern([key], [part]), leaf);
    } catch {
      // A getter that throws gives no tag.
    }
  }
}
