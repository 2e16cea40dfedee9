import { describeTrait, trait } from 'binary-traits';

/** Declares a trait while the engine seems to give these frames. */
function locatedBy(...frames: string[]): string {
  const capture = jest
    .spyOn(Error, 'captureStackTrace')
    .mockImplementation((holder) => Object.assign(holder, { stack: frames.join('\n') }));
  abstract class Fly {}
  trait(Fly);
  capture.mockRestore();
  const { file, line } = describeTrait(Fly).location;
  return `${file}:${line}`;
}

describe('a location', () => {
  test.each([
    ['    at /app/a.js:3:1', '/app/a.js:3'],
    ['    at /app/old (2)/a.js:3:1', '/app/old (2)/a.js:3'],
    ['    at async load (/app/old (2)/a.js:3:1)', '/app/old (2)/a.js:3'],
    ['    at src/a.ts (/app/bundle.js:3:1)', '/app/bundle.js:3'],
    ['    at old (2)/a.ts (/app/old (2)/bundle.js:3:1)', '/app/old (2)/bundle.js:3'],
    ['    at load (src/old (2)/a.ts:3:1)', 'src/old (2)/a.ts:3'],
    ['    at load (C:\\Program Files (x86)\\a.js:3:1)', 'C:/Program Files (x86)/a.js:3'],
    ['    at file:///app/caf%C3%A9.js?v=2:3:1', '/app/café.js:3'],
    ['load@http://localhost:5173/@fs/a.ts?t=1:3:1', 'http://localhost:5173/@fs/a.ts:3'],
    ['no frame at all', '<unknown>:0'],
  ])('is read from the frame "%s"', (frame, expected) => {
    expect(locatedBy(frame)).toBe(expected);
  });

  test.each([
    ['tsc', ['    at __esDecorate (/app/a.js:1:1)']],
    ['Babel', ['    at applyDec (/app/a.js:1:1)', '    at get c [as c] (/app/a.js:1:9)']],
    ['a package', ['    at g (/app/node_modules/@babel/runtime/helpers/applyDecs2311.js:1:1)']],
    ['a bundle', ['    at Object.__decorate$1 (/app/a.js:1:1)']],
    ['Firefox', ['__decorateClass2@http://localhost/a.js:1:1']],
    ['bun', ['    at ye (bun:wrap:1:4082)']],
  ])('passes over the helpers of %s', (_compiler, helpers) => {
    expect(locatedBy(...helpers, '    at /app/a.js:7:1', '    at /app/main.js:1:1')).toBe(
      '/app/a.js:7',
    );
  });

  test.each([
    ['    at /app/applyDecorations.ts:3:1', '/app/applyDecorations.ts:3'],
    ['    at load (/app/applyDec/__decorate.ts:3:1)', '/app/applyDec/__decorate.ts:3'],
    ['    at applyDecorations (/app/a.ts:3:1)', '/app/a.ts:3'],
    ['    at load (/app/tslib/a.ts:3:1)', '/app/tslib/a.ts:3'],
  ])('does not take "%s" for a helper', (frame, expected) => {
    expect(locatedBy(frame, '    at /app/main.js:1:1')).toBe(expected);
  });
});
