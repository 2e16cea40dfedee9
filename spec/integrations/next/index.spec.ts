import { withTraits } from 'binary-traits/next';

const SCRIPTS = '*.{ts,tsx,mts,js,jsx,mjs}';

test("the user's own settings, rules and webpack function are kept", () => {
  const [svg, own] = [{ loaders: ['svg'] }, { loaders: ['own'] }];
  const given = {
    basePath: '/shop',
    turbopack: { root: '/app', rules: { '*.svg': svg, [SCRIPTS]: own } },
    webpack: (config) => ({ ...config, isSeen: true }),
  };
  const config = withTraits(given);
  expect(config).toMatchObject({
    basePath: '/shop',
    turbopack: { root: '/app', rules: { '*.svg': svg } },
  });
  expect(config.turbopack.rules[SCRIPTS]).toContain(own);
  expect(given.turbopack.rules[SCRIPTS]).toBe(own);
  expect(config.webpack({ module: { rules: [] } }, { dev: true })).toMatchObject({
    isSeen: true,
    module: { rules: [{ enforce: 'pre' }] },
  });
});

test('a function gets its arguments, and what it returns is extended', async () => {
  const config = await withTraits(async (phase) => ({ phase }))('build');
  expect(config).toMatchObject({
    phase: 'build',
    turbopack: { rules: { [SCRIPTS]: expect.any(Array) } },
  });
});

test("a browser's production bundle gets no marks", () => {
  const config = withTraits({}).webpack({ module: { rules: [] } }, { dev: false, isServer: false });
  expect(config.module.rules).toEqual([]);
});
