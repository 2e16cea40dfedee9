// Each `prepare` verifies its contender, and gives the function to time. The first contender is ours.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Node, parse } from 'acorn';
import { dequal } from 'dequal';
import { copy } from 'fast-copy';
import { deepEqual } from 'fast-equals';
import { derive } from '../../../dist/index.mjs';
import { Clone, Eq, HashMap } from '../../../dist/std.mjs';

const KEYS = 5000;
const LOCK_FILE = readFileSync(new URL('../../../package-lock.json', import.meta.url), 'utf8');
const SOURCE = readFileSync(createRequire(import.meta.url).resolve('acorn'), 'utf8');

derive(Eq, Clone)(Node);

const treeOf = (source) => parse(source, { ecmaVersion: 'latest' });

/** Each reads a text, and is given one that differs near its end to verify with. */
const INPUTS = {
  'a lock file': [LOCK_FILE, JSON.parse, (text) => text.replace(/"MIT"(?![^]*"MIT")/, '"BSD"')],
  'a syntax tree, as JSON': [
    SOURCE,
    (text) => JSON.parse(JSON.stringify(treeOf(text))),
    (text) => text.replace(/version(?![^]*version)/, 'edition'),
  ],
  "a syntax tree, as acorn's `Node`s": [
    SOURCE,
    treeOf,
    (text) => text.replace(/version(?![^]*version)/, 'edition'),
  ],
};

function comparing([text, read, change]) {
  return {
    kind: 'equals',
    budget: 1,
    contenders: { 'Eq.equals': Eq.equals, 'fast-equals': deepEqual, dequal },
    prepare(equals) {
      const [ours, theirs] = [read(text), read(text)];
      assert.equal(equals(ours, read(change(text))), false);
      return () => assert(equals(ours, theirs));
    },
  };
}

/** An object that has lost a key is a dictionary to V8, and slows each loop that ever meets one. */
function afterDeletions(input) {
  const work = comparing(input);
  function lessened() {
    const object = { lost: 1, kept: 2 };
    delete object.lost;
    return object;
  }
  return {
    ...work,
    kind: 'equals after deletions',
    prepare(equals) {
      for (let call = 0; call < 200; call++) assert(equals(lessened(), lessened()));
      return work.prepare(equals);
    },
  };
}

function cloning([text, read]) {
  return {
    kind: 'clone',
    budget: 1,
    contenders: { 'Clone.clone': Clone.clone, 'fast-copy': copy },
    prepare(clone) {
      const original = read(text);
      assert.deepEqual(clone(original), original);
      return () => assert.notEqual(clone(original), original);
    },
  };
}

/** Sets every key and reads it back. A contender is a class, and what it makes of a key. */
function storing(makeKeys, peer, budget) {
  return {
    kind: 'map',
    budget,
    contenders: { HashMap: [HashMap, (key) => key], '`Map`': [Map, peer] },
    prepare([Store, keyOf]) {
      const [keys, twins] = [makeKeys(), makeKeys()];
      return () => {
        const map = new Store();
        let found = 0;
        for (let n = 0; n < KEYS; n++) map.set(keyOf(keys[n]), n);
        for (let n = 0; n < KEYS; n++) if (map.get(keyOf(twins[n])) === n) found++;
        assert.equal(found, KEYS);
      };
    },
  };
}

const listOf = (make) => Array.from({ length: KEYS }, (_, n) => make(n));

function paths() {
  const names = Object.keys(JSON.parse(LOCK_FILE).packages);
  return JSON.parse(JSON.stringify(listOf((n) => `${names[n % names.length]}/${n}.js`)));
}

const eachInput = (title, work) =>
  Object.fromEntries(
    Object.entries(INPUTS).map(([name, input]) => [`${title}, ${name}`, work(input)]),
  );

export const works = {
  ...eachInput('`Eq.equals`', comparing),
  '`Eq.equals`, a lock file, after objects with deleted keys': afterDeletions(
    INPUTS['a lock file'],
  ),
  ...eachInput('`Clone.clone`', cloning),
  '`HashMap`, string keys': storing(paths, (key) => key, 1.5),
  '`HashMap`, number keys': storing(
    () => listOf((n) => 7919 * n),
    (key) => key,
    1.5,
  ),
  '`HashMap`, `[x, y]` keys': storing(
    () => listOf((n) => [n % 71, Math.floor(n / 71)]),
    ([x, y]) => `${x},${y}`,
    1,
  ),
};
