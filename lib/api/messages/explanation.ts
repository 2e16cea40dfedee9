import type { Explanation } from '../../runtime/errors';

/** Texts by the name of their mistake. */
export type Explanations = Record<string, (...details: never[]) => Explanation>;
