const { imul } = Math;

/** Secret multipliers, and a secret start. Without them nobody can work out keys that collide. */
const secrets = new Int32Array(5);
const float = new Float64Array(1);
const floatWords = new Int32Array(float.buffer);

const [NUMBER, FRACTION, STRING, BIGINT, SYMBOL, CONSTANT, IDENTITY] = [1, 2, 3, 4, 5, 6, 7];

/** Draws the secrets, at first use: some hosts refuse random numbers while a module loads. */
export function seed(): void {
  if (secrets[0] !== 0) return;
  if (globalThis.crypto?.getRandomValues) globalThis.crypto.getRandomValues(secrets);
  else secrets.set(secrets.map(() => Math.random() * 2 ** 32));
  secrets.set(secrets.map((secret) => secret | 1));
}

/**
 * Folds a word into a hash. It takes three rounds: a difference in the top bit passes the first
 * multiplication whatever the secret, and can be guessed after the second.
 */
export function mix(hash: number, word: number): number {
  let bits = imul(imul(hash, secrets[0]) + (word ^ secrets[1]), secrets[2]);
  bits = imul(bits ^ (bits >>> 15), secrets[3]);
  bits = imul(bits ^ (bits >>> 14), secrets[4]);
  return bits ^ (bits >>> 16);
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

export function hashNumber(value: number): number {
  if ((value | 0) === value) return mix(NUMBER, value | 0);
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
