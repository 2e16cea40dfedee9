import { isProjectFile } from './manifest';
import { packageOf } from './workspace';

const PACKAGE = 'package:';

export function authorOfPackage(name: string): string {
  return PACKAGE + name;
}

/** What a program has or lacks as a whole: one of the project's modules, or an installed package. */
export function authorOf(file: string): string {
  return isProjectFile(file) ? file : authorOfPackage(String(packageOf(file)?.fields.name));
}

export function packageNamedBy(author: string): string | undefined {
  return author.startsWith(PACKAGE) ? author.slice(PACKAGE.length) : undefined;
}
