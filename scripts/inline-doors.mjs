// Writes out each `const say = developmentOnly(TABLE)` as a function that tests `NODE_ENV`.
// A bundler drops a table only if that test stands around its one use, and not in a helper.
import MagicString from 'magic-string';

const DOOR = 'developmentOnly';

/** In production it is empty. The `catch` serves where there is neither a bundler nor a `process`. */
function doorFor(name, table) {
  return `function ${name}(topic, a, b, c, d) {
  try {
    if (process.env.NODE_ENV !== 'production') return ${table}[topic](a, b, c, d);
  } catch {
    return ${table}[topic](a, b, c, d);
  }
}`;
}

export const inlineDoors = {
  name: 'inline-doors',
  transform: {
    filter: { code: DOOR },
    handler(code) {
      const source = new MagicString(code);
      for (const statement of this.parse(code, { lang: 'ts' }).body) {
        const node = statement.declaration ?? statement;
        const { id, init } = node.declarations?.length === 1 ? node.declarations[0] : {};
        if (init?.callee?.name !== DOOR || init.arguments[0].type !== 'Identifier') continue;
        source.overwrite(node.start, node.end, doorFor(id.name, init.arguments[0].name));
      }
      return source.toString();
    },
  },
  generateBundle(_options, bundle) {
    const door = Object.values(bundle).find(({ exports }) => exports?.includes(DOOR));
    const user = Object.values(bundle).find(({ imports }) => imports?.includes(door?.fileName));
    if (user) this.error(`${user.fileName}: write const name = ${DOOR}(TABLE), at the top level`);
  },
};
