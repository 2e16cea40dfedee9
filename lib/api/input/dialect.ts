import type { Contract } from '../../model/declarations';
import { lineage, typeOfClass, type AnyFunction, type Type } from '../../model/type';
import { claimDeferred, declare, deferredOn } from '../../registry/store';
import { misuse } from '../../runtime/errors';
import { type DeclarationLocation } from '../../runtime/location';
import { isClass, isObject, isWrittenGetter, ownValue, type Class } from '../../support/reflection';
import { say, unexpected } from '../messages';
import type { MemberInfo } from '../messages/decorators';

// The one file that knows both dialects. A function form arrives as a legacy decorator does.
// Wherever a function takes a `name`, that is the decorator's, for errors to show.

export type Decorator = (...args: unknown[]) => unknown;

export interface Member extends MemberInfo {
  /** Whether the user called the decorator on a class and a key. */
  readonly isFunctionForm: boolean;
  /** Set for a getter that a legacy decorator further in has made of a method. */
  readonly wasMethod?: boolean;
  readonly access?: { get?(owner: object): unknown; set?(owner: object, value: unknown): void };
  /** Stands for the class while a standard decorator cannot see it. */
  readonly metadata?: object;
  /** Runs `action` once the class is known. Returns what the decorator must return. */
  whenOwned(
    location: DeclarationLocation,
    action: (owner: Type) => void,
    contract?: Contract,
  ): unknown;
  /** Replaces a static member with what `make` returns. Returns what the decorator must return. */
  replace(make: (owner: Type, current: unknown) => unknown): unknown;
}

/** The draft of 2018 gives a decorator one object, which describes the class or the member. */
function rejectDraft([first]: readonly unknown[]): void {
  if (isObject(first) && ownValue(first, Symbol.toStringTag) === 'Descriptor')
    throw misuse(say('draft decorators'));
}

function contextOf(args: readonly unknown[]): DecoratorContext | undefined {
  rejectDraft(args);
  const context = args[1] as DecoratorContext | undefined;
  return typeof context?.kind === 'string' && 'name' in context ? context : undefined;
}

function isKey(value: unknown): value is string | symbol {
  return typeof value === 'string' || typeof value === 'symbol';
}

/** Whether these are the arguments of a member decorator, or of a standard class decorator. */
function isBeingApplied(args: readonly unknown[]): boolean {
  return !!contextOf(args) || (isObject(args[0]) && isKey(args[1]));
}

/** Throws if a decorator that takes arguments was written without them. */
export function rejectBare(name: string, args: readonly unknown[]): void {
  if (args.length === 0 || isBeingApplied(args)) throw misuse(say('no arguments', name));
}

/** In a function form, options after the class or the key would be taken for a descriptor. */
function hasLateOptions(args: readonly unknown[]): boolean {
  const last = args[isKey(args[1]) ? 2 : 1];
  return isObject(last) && !contextOf(args) && !('configurable' in last || 'value' in last);
}

/** Whether a decorator that may take options first was given none. */
export function isBare(args: readonly unknown[]): boolean {
  return typeof args[0] === 'function' || args.length > 1;
}

/**
 * Runs a decorator that can be written bare, or called with options first. Its caller captures the
 * location, since after a tail call, as in bun and Safari, that is no longer on the stack.
 */
export function withOptions(
  name: string,
  args: unknown[],
  prepare: (options: unknown) => (args: unknown[]) => unknown,
): unknown {
  rejectDraft(args);
  if (isBare(args)) {
    // Not in a helper that throws: webpack 5.114's minifier inlines one here and shadows `args`.
    if (hasLateOptions(args)) throw misuse(say('late options', name, isKey(args[1])));
    return prepare({})(args);
  }
  if (args.length > 0 && !isObject(args[0])) {
    throw unexpected(name, 'a class or options', args[0], say('decorator', name));
  }
  const apply = prepare(args[0] ?? {});
  return (...applied: unknown[]) => apply(applied);
}

/** `written` is the class under the decorator. One further out may have replaced it with a subclass. */
export function onClass(
  name: string,
  args: readonly unknown[],
  action: (type: Type, written: Type) => void,
): unknown {
  const context = contextOf(args);
  if (context?.kind === 'class') {
    // Static fields are unset, and the class has no metadata, until its initializers run.
    return void context.addInitializer(function () {
      const type = typeOfClass(this as Class);
      // A wrapper that shares the prototype has the metadata, though the type is the original's.
      claimDeferred(type, this);
      action(type, lineage(type).find(({ token }) => token === args[0]) ?? type);
    });
  }
  if (isBeingApplied(args)) {
    throw misuse(say('misplaced decorator', name, readMember(name, args)));
  }
  if (!isClass(args[0])) throw unexpected(name, 'a class', args[0], say('decorator', name));
  const type = typeOfClass(args[0]);
  action(type, type);
  return args[0];
}

function defineStatic(owner: object, key: PropertyKey, value: unknown): PropertyDescriptor {
  const descriptor = { value, writable: true, configurable: true, enumerable: false };
  Object.defineProperty(owner, key, descriptor);
  return descriptor;
}

/** Legacy decorators run after `static alias = Fly.up` has taken the method that they replace. */
function redirectAliases(owner: object, key: PropertyKey, replacement: unknown): void {
  const method = ownValue(owner, key);
  for (const [alias, { value, enumerable }] of Object.entries(
    Object.getOwnPropertyDescriptors(owner),
  )) {
    if (enumerable && value && value === method) Reflect.set(owner, alias, replacement);
  }
}

/**
 * A method is replaced only once its class is known, so a stand-in takes its place until then. A
 * decorator further out wraps the stand-in, as it would wrap the replacement in the legacy dialect.
 */
function replaceMethod(
  context: ClassMemberDecoratorContext,
  method: unknown,
  make: (owner: Type, current: unknown) => unknown,
): AnyFunction {
  let replacement: AnyFunction;
  function standIn(this: unknown, ...args: unknown[]): unknown {
    return replacement.apply(this, args);
  }
  context.addInitializer(function (this: unknown) {
    const owner = this as Class;
    replacement = make(typeOfClass(owner), method) as AnyFunction;
    if (Reflect.get(owner, context.name) === standIn)
      defineStatic(owner, context.name, replacement);
  });
  return standIn;
}

function standardMember(value: unknown, context: ClassMemberDecoratorContext): Member {
  const { kind, name: key, metadata } = context;
  /** Not every compiler lets a field add initializers, but each lets it transform its value. */
  const onField = (action: (owner: Type, current: unknown) => unknown): unknown =>
    function (this: Class, initial: unknown) {
      return action(typeOfClass(this), initial) ?? initial;
    };
  return {
    key,
    kind,
    metadata,
    isStatic: context.static,
    isPrivate: context.private,
    isFunctionForm: false,
    access: context.access,
    replace: (make) => (kind === 'field' ? onField(make) : replaceMethod(context, value, make)),
    whenOwned(location, claim, contract) {
      if (context.static) {
        if (kind === 'field') return onField((owner) => void claim(owner));
        // Under esbuild and bun `addInitializer` returns a number, which a decorator must not.
        return void context.addInitializer(function (this: unknown) {
          claim(typeOfClass(this as Class));
        });
      }
      if (!metadata) throw misuse(say('no metadata'));
      declare(location, (add) =>
        add(deferredOn(metadata), { kind: 'deferred', metadata, contract, claim }),
      );
      return undefined;
    },
  };
}

export function readMember(name: string, args: readonly unknown[]): Member {
  const context = contextOf(args);
  if (context?.kind === 'class') throw misuse(say('misplaced decorator', name, 'a class'));
  if (context) return standardMember(args[0], context);
  const [target, key, given] = args;
  if (typeof given === 'number') throw misuse(say('misplaced decorator', name, 'a parameter'));
  if (isClass(target) && !isKey(key)) throw misuse(say('misplaced decorator', name, 'a class'));
  const isStatic = typeof target === 'function';
  const owner = isStatic ? target : isObject(target) && ownValue(target, 'constructor');
  if (!isClass(owner) || !isKey(key)) {
    throw unexpected(name, 'a class or its prototype, and a key', target, say('decorator', name));
  }
  // Babel describes a field that is not yet defined by its `initializer`.
  const descriptor: PropertyDescriptor & { initializer?: () => unknown } =
    given ?? Object.getOwnPropertyDescriptor(target, key) ?? {};
  const isMethod = typeof descriptor.value === 'function' && !descriptor.enumerable;
  return {
    key,
    kind: descriptor.get ? 'getter' : descriptor.set ? 'setter' : isMethod ? 'method' : 'field',
    isStatic,
    isPrivate: false,
    isFunctionForm: args.length === 2,
    wasMethod: !!descriptor.get && !isWrittenGetter(descriptor.get),
    whenOwned: (_location, action) => void action(typeOfClass(owner)),
    replace(make) {
      if (!Object.isExtensible(owner)) throw misuse(say('frozen class', name));
      const current: unknown = descriptor.value ?? descriptor.initializer?.call(owner);
      const replacement = make(typeOfClass(owner), current);
      if (isMethod) redirectAliases(owner, key, replacement);
      return defineStatic(owner, key, replacement);
    },
  };
}
