// The declarations that a program can do without, and a way to ask as if they had not been made.
// No export of the package offers this.
import { classIn } from '../../model/anatomy';
import { traitOfContract } from '../../model/contract';
import type { Assignment, Callable, Declaration } from '../../model/declarations';
import type { Implementation, Method, Preference } from '../../model/declarations';
import { asking } from '../../model/grounds';
import { announceChange, restOnAny, subjectsOf, trackGrounds } from '../../registry/changes';
import type { ModuleRun } from '../../runtime/running';

/** It adds to a function or a trait of another module, for classes of other modules. */
export type Extension = Assignment | Implementation | Method | Preference;

/** Says whether a class or a declaration was made by the module in question. */
export type IsOwn = (made: { readonly token: unknown } | { readonly run?: ModuleRun }) => boolean;

function isExtension(declaration: Declaration, isOwn: IsOwn): declaration is Extension {
  const hasOwnClass = ({ params }: Exclude<Extension, Preference>): boolean =>
    params.map(classIn).some((type) => type && isOwn({ token: type.token }));
  const isForeign = ({ location }: Declaration): boolean => !isOwn({ run: location.evaluation });
  switch (declaration.kind) {
    case 'preference':
      return isForeign(declaration.owner);
    case 'method':
      return isForeign(declaration.owner) && !hasOwnClass(declaration);
    case 'assignment':
      return isForeign(declaration.side.definition) && !hasOwnClass(declaration);
    case 'implementation':
      return isForeign(traitOfContract(declaration.contract)) && !hasOwnClass(declaration);
    default:
      return false;
  }
}

/** The other declarations of a module concern no call that can be made without it. */
export function extensionsIn({ declarations }: ModuleRun, isOwn: IsOwn): Extension[] {
  return (declarations.items() as Declaration[]).filter((one) => isExtension(one, isOwn));
}

/** Tells whether having some extensions or not could change an answer. */
export type RestsOn = (extensions: readonly Extension[]) => boolean;

export function withGrounds<Answer>(ask: () => Answer): [Answer, RestsOn] {
  return trackGrounds({ forget() {} }, () => {
    const grounds = asking.grounds!;
    return [ask(), (extensions) => restOnAny(grounds, extensions.map(subjectsOf))];
  });
}

function callableOf(extension: Extension): Callable | undefined {
  if (extension.kind === 'method') return extension.owner;
  return extension.kind === 'implementation' ? extension.contract : undefined;
}

/** Runs `ask` with some declarations withdrawn, and then puts them back in their places. */
export function without<Answer>(extensions: readonly Extension[], ask: () => Answer): Answer {
  if (extensions.length === 0) return ask();
  const lists = [...new Set(extensions.map(({ ownerList }) => ownerList))];
  const contents = lists.map((list) => [...list]);
  const callables = [...new Set(extensions.flatMap((one) => callableOf(one) ?? []))];
  const listed = callables.map((callable): object[] => callable.listed.items());
  for (const extension of extensions) extension.withdrawn = true;
  lists.forEach((list) => list.splice(0, Infinity, ...list.filter(({ withdrawn }) => !withdrawn)));
  announceChange();
  try {
    return ask();
  } finally {
    for (const extension of extensions) extension.withdrawn = false;
    lists.forEach((list, n) => list.splice(0, Infinity, ...contents[n]));
    // A weak list drops what is withdrawn as it is read.
    callables.forEach((callable, n) => {
      const kept = new Set<object>(callable.listed.items());
      for (const one of listed[n]) if (!kept.has(one)) callable.listed.add(one as never);
    });
    announceChange();
  }
}
