// Stand-ins for what a bundler gives a module: styles, images and the like, and `import.meta.env`.
import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import * as util from 'node:util';
import { nearestManifest } from '../project/manifest';

const STYLE = 'css|less|sass|scss|styl|stylus|pcss|postcss|sss';
const IMAGE = 'apng|avif|bmp|cur|gif|ico|jfif|jpe?g|jxl|pjp|pjpeg|png|svg|webp';
const MEDIA = 'aac|flac|m4a|mov|mp3|mp4|ogg|opus|vtt|wav|webm';
const OTHER = 'eot|otf|ttf|woff2?|pdf|txt|webmanifest';
const ASSET = new RegExp(`\\.(${STYLE}|${IMAGE}|${MEDIA}|${OTHER})$`, 'i');
const STYLE_MODULE = new RegExp(`\\.module\\.(${STYLE})$`);
const QUERIES = ['raw', 'url', 'inline', 'no-inline', 'worker', 'sharedworker', 'react'];
const ENV_FILES = ['.env', '.env.local', '.env.development', '.env.development.local'];

export interface Asset {
  /** The file, or the specifier if it was not found, as one in a public folder is not. */
  readonly path: string;
  readonly query?: string;
}

export function isAsset(path: string): boolean {
  return ASSET.test(path);
}

/** Parts a specifier from a query that asks for the file as something other than a module. */
export function splitQuery(specifier: string): Asset {
  const [path, search] = specifier.split('?');
  const query = search && QUERIES.find((name) => new URLSearchParams(search).has(name));
  return query || isAsset(path) ? { path, query } : { path: specifier };
}

/** The default export of an asset. */
export function standInFor({ path, query }: Asset): unknown {
  if (query === 'raw') return existsSync(path) ? readFileSync(path, 'utf8') : '';
  if (query === 'worker' || query === 'sharedworker') return class extends EventTarget {};
  if (query === 'react') return () => null;
  if (query || !STYLE_MODULE.test(path)) return `/${basename(path)}`;
  return new Proxy({}, { get: (_, name) => (typeof name === 'string' ? name : undefined) });
}

/** A CSS module also exports its classes by name. Any word after a dot may be one, and more do no harm. */
export function namedExportsOf({ path, query }: Asset): string[] {
  const isStyleModule = !query && STYLE_MODULE.test(path) && existsSync(path);
  const words = isStyleModule ? readFileSync(path, 'utf8').match(/(?<=\.)[a-z_]\w*/gi) : undefined;
  return [...new Set(words)].filter((word) => word !== 'default');
}

/** What Vite gives a module that it runs in Node, in development. */
export function environmentFor(file: string): Record<string, unknown> {
  const folder = dirname(nearestManifest(dirname(file))?.file ?? file);
  const written = ENV_FILES.map((name) => join(folder, name))
    .filter((path) => existsSync(path))
    // Node has a parser from 20.12 on.
    .map((path) => util.parseEnv?.(readFileSync(path, 'utf8')));
  const variables = Object.entries(Object.assign({}, ...written, process.env));
  return {
    ...Object.fromEntries(variables.filter(([name]) => name.startsWith('VITE_'))),
    ...{ BASE_URL: '/', MODE: 'development', DEV: true, PROD: false, SSR: true },
  };
}
