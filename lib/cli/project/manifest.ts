import { existsSync, readFileSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { UsageError } from '../usage-error';
import { relativePath } from '../format';
import { rejectWideEncoding } from './encoding';

export interface Manifest {
  readonly file: string;
  readonly fields: Readonly<Record<string, unknown>>;
}

export const MODULE = /\.([cm]?[jt]s|[jt]sx)$/;

const byFolder = new Map<string, Manifest | undefined>();

export function readManifest(file: string): Manifest {
  rejectWideEncoding(file);
  try {
    return { file, fields: Object(JSON.parse(readFileSync(file, 'utf8').replace(/^\ufeff/, ''))) };
  } catch (error) {
    throw new UsageError(`${relativePath(file)} cannot be read: ${(error as Error).message}`);
  }
}

/** The package.json in a folder, or else the nearest one above it. */
export function nearestManifest(folder: string): Manifest | undefined {
  if (!byFolder.has(folder)) {
    const file = join(folder, 'package.json');
    const parent = dirname(folder);
    if (existsSync(file)) byFolder.set(folder, readManifest(file));
    else if (parent !== folder) byFolder.set(folder, nearestManifest(parent));
  }
  return byFolder.get(folder);
}

/** Whether a file is the user's own: neither installed, nor a part of this command. */
export function isProjectFile(file: string): boolean {
  return isAbsolute(file) && dirname(file) !== __dirname && !/[\\/]node_modules[\\/]/.test(file);
}

export function isEsModule(file: string): boolean {
  if (/\.[cm][jt]s$/.test(file)) return /\.m.s$/.test(file);
  return nearestManifest(dirname(file))?.fields.type === 'module';
}
