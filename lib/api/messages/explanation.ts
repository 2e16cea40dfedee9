export type Explanation = readonly [problem: string, help: string];

/** Texts by the name of their mistake. */
export type Explanations = Record<string, (...details: never[]) => Explanation>;
