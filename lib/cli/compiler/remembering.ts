// TypeScript 7's checker is in another process, so each question costs a round trip. This asks none
// twice, and asks those that are announced all at once.
import type TypeScript from 'typescript';
import type { Question, Type } from './program';
import { memoised } from './syntax';

type Method = ((subject: object) => unknown) & { gen(subject: object): unknown };

const QUESTIONS: readonly Question[] = [
  'getAliasedSymbol',
  'getContextualType',
  'getDeclaredTypeOfSymbol',
  'getPropertiesOfType',
  'getSymbolAtLocation',
  'getTypeArguments',
  'getTypeAtLocation',
  'getTypeFromTypeNode',
  'getTypeOfSymbol',
];
/** These take a list. The others go into a batch, whose requests are the arguments of one call. */
const WITH_LISTS: readonly Question[] = [
  'getSymbolAtLocation',
  'getTypeAtLocation',
  'getTypeOfSymbol',
];
const BATCH_SIZE = 5000;

export function inBatches<Item>(items: readonly Item[]): Item[][] {
  const length = Math.ceil(items.length / BATCH_SIZE);
  return Array.from({ length }, (_, n) => items.slice(n * BATCH_SIZE, (n + 1) * BATCH_SIZE));
}

export interface Remembering {
  readonly checker: TypeScript.TypeChecker;
  expect(question: Question, subjects: readonly object[]): void;
}

export function remembering(
  remote: TypeScript.TypeChecker,
  batch: (requests: unknown[]) => unknown[],
): Remembering {
  const answers = new Map(QUESTIONS.map((question) => [question, new Map<object, unknown>()]));
  const methods = QUESTIONS.map((question) => {
    const known = answers.get(question)!;
    const ask = remote[question] as unknown as Method;
    const method = (subject: object): unknown =>
      (known.has(subject) ? known : known.set(subject, ask(subject))).get(subject);
    return [question, method] as const;
  });
  const fitsInto = memoised((to: Type) =>
    memoised((from: Type) => remote.isTypeAssignableTo(from, to)),
  );
  const own: Record<PropertyKey, unknown> = {
    ...Object.fromEntries(methods),
    isTypeAssignableTo: (from: Type, to: Type) => fitsInto(to)(from),
  };
  return {
    checker: new Proxy(remote, { get: (target, key) => (own[key] ??= Reflect.get(target, key)) }),
    expect(question, subjects) {
      const known = answers.get(question)!;
      const ask = remote[question] as unknown as Method;
      const open = [...new Set(subjects)].filter((subject) => !known.has(subject));
      for (const some of inBatches(open)) {
        const found = WITH_LISTS.includes(question)
          ? (ask(some) as unknown[])
          : batch(some.map((one) => ask.gen(one)));
        some.forEach((subject, n) => known.set(subject, found[n]));
      }
    },
  };
}
