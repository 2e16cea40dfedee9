import { braces, isWord, quote, showPrimitive } from '../../support/print';
import { isObject } from '../../support/reflection';
import { oneLine } from '../../support/text';
import { keyOfField, type Field } from '../fields/layout';
import { Planner, type Plan } from '../fields/plans';
import { blame } from '../fields/revoked';

/** Objects nested deeper than this are elided. */
const MOST_LEVELS = 10;
/** Shared references can unroll to exponentially much text, so their repeats are rationed. */
const MOST_REPEATS = 10_000;

/** Hand-written code that calls `Show.show` joins the walk that called it. */
const path: object[] = [];
const shown = new Set<object>();
let repeats = 0;

export const showPlans = new Planner();

export function showAny(value: unknown): string {
  if (!isObject(value)) return showPrimitive(value);
  if (path.includes(value)) return '<cycle>';
  const plan = showPlans.planOf(value);
  if (!plan.hasTrait) return typeof value === 'function' ? '<function>' : elide(plan);
  if (plan.derivation && !plan.layout.canRead(value)) return `${plan.layout.name} {…}`;
  const isRepeat = shown.has(value);
  if (path.length >= MOST_LEVELS || (isRepeat && ++repeats > MOST_REPEATS)) {
    return elide(plan);
  }
  shown.add(value);
  path.push(value);
  try {
    return plan.derivation ? showParts(plan, value) : (showPlans.contract(value) as string);
  } catch (error) {
    throw path.length > 1 ? error : blame(error, 'Show.show', value);
  } finally {
    path.pop();
    if (path.length === 0) {
      shown.clear();
      repeats = 0;
    }
  }
}

function prefixOf({ layout }: Plan): string {
  return layout.isPlain || layout.identity === Array ? '' : `${layout.name} `;
}

function elide(plan: Plan): string {
  return `${prefixOf(plan)}${plan.layout.container?.isIndexed ? '[…]' : '{…}'}`;
}

function showKey(field: Field): string {
  const key = keyOfField(field);
  if (typeof key === 'symbol') return `[${showPrimitive(key)}]`;
  return isWord(key) || (typeof field !== 'string' && field.kind === 'private') ? key : quote(key);
}

/** In a pattern, a backslash before a control means nothing, but would escape that of its code. */
function escapeControls(text: string): string {
  return oneLine(text.replace(/\\(.)/gs, (pair, next) => (oneLine(next) === next ? pair : next)));
}

function showParts(plan: Plan, value: object): string {
  const { container } = plan.layout;
  const fields = plan.layout
    .fieldsOf(value)
    .filter((field) => typeof field === 'string' || field.kind !== 'field' || field.key in value);
  showPlans.enforce(plan, value, fields.length);
  const prefix = prefixOf(plan);
  const contents = container?.show
    ? escapeControls(container.show(value, prefix.trimEnd()))
    : container?.items
      ? `${prefix}[${Array.from(container.items(value), showAny).join(', ')}]`
      : container?.entries &&
        prefix +
          braces(
            container
              .entries(value)
              .map(
                ([key, held]) => showAny(key) + (container.isKeyed ? ` => ${showAny(held)}` : ''),
              ),
          );
  const own = braces(
    fields.map((field) => `${showKey(field)}: ${showAny(plan.layout.read(value, field))}`),
  );
  if (contents === undefined) return prefix + own;
  return fields.length > 0 ? `${contents} ${own}` : contents;
}
