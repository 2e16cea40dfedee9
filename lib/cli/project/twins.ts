import { existsSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { MODULE } from './manifest';
import { tsconfigOf } from './tsconfig';
import { packageOf } from './workspace';

const BUILT = /\.(d\.)?([cm]?)[jt]s$/;

/** The TypeScript file that a built file, JavaScript or declarations, was compiled from. */
export function sourceOf(file: string): string | undefined {
  const [suffix, isDeclarations, flavour] = BUILT.exec(file) ?? [];
  if (!suffix || (suffix.endsWith('ts') && !isDeclarations)) return undefined;
  const stem = file.slice(0, -suffix.length);
  const tsconfig = tsconfigOf(file, undefined);
  const home = dirname(packageOf(file)?.file ?? file);
  const { outDir, rootDir = '.' } = tsconfig?.config.compilerOptions ?? {};
  const from = (path: string): string => resolve(tsconfig ? dirname(tsconfig.path) : home, path);
  const tails = [...(outDir ? [from(outDir)] : []), join(home, 'dist')]
    .map((folder) => relative(folder, stem))
    .filter((tail) => !tail.startsWith('..') && !isAbsolute(tail));
  const stems = [
    stem,
    ...tails.flatMap((tail) =>
      [from(rootDir), from('src'), join(home, 'src')].map((root) => join(root, tail)),
    ),
  ];
  return stems
    .flatMap((one) => [`.${flavour}ts`, '.ts', '.tsx'].map((extension) => one + extension))
    .find((one) => existsSync(one));
}

function isFile(path: string): boolean {
  return !!statSync(path, { throwIfNoEntry: false })?.isFile();
}

/** The module that a path stands for, which may be that of a built file, or lack its extension. */
export function moduleAt(path: string): string | undefined {
  const built = MODULE.test(path) ? [path] : [`${path}.js`, join(path, 'index.js')];
  return built.map((file) => sourceOf(file) ?? (isFile(file) ? file : undefined)).find(Boolean);
}
