import { withoutGeneratedNames } from '../support/generated-names.cjs';

function printed(bindings: string, call: string, title = 'Duck_1'): string {
  const code = `'use strict';\nconst { ${bindings} } = scope;\nreturn function (arg1) {\n  ${call}\n};`;
  return withoutGeneratedNames(`${title}\n${code.replace(/^/gm, '│    ')}\n└ @ duck.ts:1\n`);
}

const BINDINGS = 'Duck_1, method_2';
const CALL = 'if (arg1.type === Duck_1) return method_2(arg1); // (Duck)';

test('outputs are equal if they differ only in what generated code calls its variables', () => {
  expect(printed('type,\n  run', 'if (arg1.type === type) return run(arg1); // (Duck)')).toBe(
    printed(BINDINGS, CALL),
  );
});

test.each([
  ['which variable is used', 'if (arg1.type === method_2) return Duck_1(arg1); // (Duck)'],
  ['a property', CALL.replace('.type', '.kind')],
  ['a comment', CALL.replace('(Duck)', '(Goose)')],
  ['the text around the code', CALL, 'Duck_2'],
])('outputs that differ in %s stay apart', (_, call, title = undefined) => {
  expect(printed(BINDINGS, call, title)).not.toBe(printed(BINDINGS, CALL));
});
