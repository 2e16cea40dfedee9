import { field, isTrait, required, trait } from 'binary-traits';

const untyped = (decorator: unknown) => decorator as (...args: unknown[]) => unknown;

describe('options that come last in a function form', () => {
  test('are refused on a class, which stays as it was', () => {
    class Fly {}
    expect(() => untyped(trait)(Fly, { purpose: 'Flies' })).toThrow('write trait(options)(Class)');
    expect(isTrait(Fly)).toBe(false);
  });

  test('are refused on a member', () => {
    class Fly {}
    expect(() => untyped(required)(Fly, 'fly', { returns: String })).toThrow(
      'write required(options)(owner, key)',
    );
    expect(() => untyped(field)(Fly.prototype, 'cache', { skip: true })).toThrow(
      'write field(options)(owner, key)',
    );
    expect('fly' in Fly).toBe(false);
  });
});
