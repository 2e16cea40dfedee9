const { imul } = Math;

/** Odd numbers, without which nobody can work out keys that collide. */
const secret = { spread: 0, offset: 0, first: 0, second: 0, third: 0 };
const float = new Float64Array(1);
const floatWords = new Int32Array(float.buffer);

const [WHOLE, FRACTION, STRING, BIGINT, SYMBOL, CONSTANT, IDENTITY, KEY] = [1, 2, 3, 4, 5, 6, 7, 8];

/** Draws the secrets, at first use: some hosts refuse random numbers while a module loads. */
export function seed(): void {
  if (secret.spread === 0) draw();
}

function draw(): void {
  for (const key of Object.keys(secret) as (keyof typeof secret)[]) {
    const word = globalThis.crypto?.getRandomValues(new Int32Array(1))[0];
    secret[key] = (word ?? Math.random() * 2 ** 32) | 1;
  }
}

/**
 * Folds a word into a hash. It takes three rounds: a difference in the top bit passes the first
 * multiplication whatever the secret, and can be guessed after the second.
 */
export function mix(hash: number, word: number): number {
  let bits = imul(imul(hash, secret.spread) + (word ^ secret.offset), secret.first);
  bits = imul(bits ^ (bits >>> 15), secret.second);
  bits = imul(bits ^ (bits >>> 14), secret.third);
  return bits ^ (bits >>> 16);
}

/** What generated code needs to do the work of `mix`. */
export function mixBindings(): object {
  seed();
  return { ...secret, imul };
}

// A small integer stands for itself until it is folded in, so only a word may be one: never a hash.

/** The hash that a key's value is folded into. */
export function mixKey(key: number): number {
  return mix(KEY, key);
}

export function mixPair(key: number, value: number): number {
  return mix(mixKey(key), value);
}

/** The hash that leaves this package. */
export function mixWhole(word: number): number {
  return mix(WHOLE, word);
}

function hashText(tag: number, text: string): number {
  const { length } = text;
  let hash = mix(tag, length);
  let at = 1;
  for (; at < length; at += 2) {
    hash = mix(hash, text.charCodeAt(at - 1) | (text.charCodeAt(at) << 16));
  }
  return at === length ? mix(hash, text.charCodeAt(at - 1)) : hash;
}

function hashNumber(value: number): number {
  if ((value | 0) === value) return value | 0;
  // A NaN can have any bits.
  if (value !== value) return mix(CONSTANT, 0);
  float[0] = value;
  return mix(mix(FRACTION, floatWords[0]), floatWords[1]);
}

export function hashPrimitive(value: unknown): number {
  if (typeof value === 'number') return hashNumber(value);
  if (typeof value === 'string') return hashText(STRING, value);
  if (typeof value === 'bigint') return hashText(BIGINT, value.toString(16));
  if (typeof value === 'symbol') return hashText(SYMBOL, value.description ?? '');
  return mix(CONSTANT, value === true ? 1 : value === false ? 2 : value === null ? 3 : 4);
}

const identities = new WeakMap<object, number>();
let identityCount = 0;

export function hashIdentity(value: object): number {
  let hash = identities.get(value);
  if (hash === undefined) identities.set(value, (hash = mix(IDENTITY, identityCount++)));
  return hash;
}
