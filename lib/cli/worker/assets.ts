// Stand-ins for what a bundler gives a module: styles, images, fonts and the like, and `import.meta.env`.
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
const FONTS = 'fonts';
const ENV_FILES = ['.env', '.env.local', '.env.development', '.env.development.local'];

export interface Asset {
  /** The file, or the specifier if it was not found, as one in a public folder is not. For fonts, their importer. */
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

/** The imports that Next.js's compiler replaces. In Node they throw, or are not found. */
export function compiledAway(specifier: string, importer: string): Asset | undefined {
  if (/^next\/font\/(google|local)$/.test(specifier)) return { path: importer, query: FONTS };
  return /^(server|client)-only$/.test(specifier) ? { path: specifier } : undefined;
}

/** The default export of an asset. */
function standInFor({ path, query }: Asset): unknown {
  if (query === 'raw') return existsSync(path) ? readFileSync(path, 'utf8') : '';
  if (query === 'worker' || query === 'sharedworker') return class extends EventTarget {};
  if (query === 'react') return () => null;
  if (query === FONTS) return () => ({ className: '', variable: '', style: { fontFamily: '' } });
  if (query || !STYLE_MODULE.test(path)) return `/${basename(path)}`;
  return new Proxy({}, { get: (_, name) => (typeof name === 'string' ? name : undefined) });
}

/**
 * A CSS module also exports its classes by name, and Next.js its fonts. Any word after a dot may be a
 * class, any capitalised word of the importer a font, and more do no harm.
 */
export function namedExportsOf({ path, query }: Asset): string[] {
  const isStyleModule = !query && STYLE_MODULE.test(path) && existsSync(path);
  const word = query === FONTS ? /\b[A-Z]\w*/g : isStyleModule && /(?<=\.)[a-z_]\w*/gi;
  const words = word ? readFileSync(path, 'utf8').match(word) : undefined;
  return [...new Set(words)].filter((name) => name !== 'default');
}

/** One of those exports, or the default one. */
export function exportOf({ name, ...asset }: Asset & { name?: string }): unknown {
  return name === undefined || asset.query === FONTS ? standInFor(asset) : name;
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
