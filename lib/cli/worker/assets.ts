// Stand-ins for what a bundler gives a module: styles, images, fonts, components and the like.
import { existsSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';

const STYLE = 'css|less|sass|scss|styl|stylus|pcss|postcss|sss';
const IMAGE = 'apng|avif|bmp|cur|gif|ico|jfif|jpe?g|jxl|pjp|pjpeg|png|svg|webp';
const MEDIA = 'aac|flac|m4a|mov|mp3|mp4|ogg|opus|vtt|wav|webm';
const OTHER = 'eot|otf|ttf|woff2?|pdf|txt|webmanifest';
const COMPONENT = 'vue|svelte|astro';
const ASSET = new RegExp(`\\.(${STYLE}|${IMAGE}|${MEDIA}|${OTHER}|${COMPONENT})$`, 'i');
const COMPONENT_FILE = new RegExp(`\\.(${COMPONENT})$`, 'i');
const STYLE_MODULE = new RegExp(`\\.module\\.(${STYLE})$`);
const QUERIES = ['raw', 'url', 'inline', 'no-inline', 'worker', 'sharedworker', 'react'];
const EXPORTED = /(?<=\bexport (?:const|let|var|class|enum|(?:async )?function) )[a-z_$][\w$]*/gi;
const FONTS = 'fonts';

export interface Asset {
  /** The file, or the specifier if it was not found, as one in a public folder is not. For fonts, their importer. */
  readonly path: string;
  readonly query?: string;
}

export function isAsset(path: string): boolean {
  return ASSET.test(path);
}

export function isComponent({ path, query }: Asset): boolean {
  return !query && COMPONENT_FILE.test(path);
}

/** An image may be in a public folder, and so not be found. A component beside its importer must exist. */
export function mayBeMissing(specifier: string): boolean {
  return isAsset(specifier) && !(specifier.startsWith('.') && isComponent({ path: specifier }));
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
  // Unlike an arrow function or a class, it can be both called and constructed.
  if (isComponent({ path, query })) return function Component() {};
  if (query === 'raw') return existsSync(path) ? readFileSync(path, 'utf8') : '';
  if (query === 'worker' || query === 'sharedworker') return class extends EventTarget {};
  if (query === 'react') return () => null;
  if (query === FONTS) return () => ({ className: '', variable: '', style: { fontFamily: '' } });
  if (query || !STYLE_MODULE.test(path)) return `/${basename(path)}`;
  return new Proxy({}, { get: (_, name) => (typeof name === 'string' ? name : undefined) });
}

/**
 * A CSS module also exports its classes by name, and Next.js its fonts. Any word after a dot may be a
 * class, any capitalised word of the importer a font, and more do no harm. A component's are for `export *`.
 */
export function namedExportsOf({ path, query }: Asset): string[] {
  if (isComponent({ path, query })) {
    const text = existsSync(path) ? readFileSync(path, 'utf8') : '';
    return [...new Set(text.match(EXPORTED))].filter((name) => name !== 'default');
  }
  const isStyleModule = !query && STYLE_MODULE.test(path) && existsSync(path);
  const word = query === FONTS ? /\b[A-Z]\w*/g : isStyleModule && /(?<=\.)[a-z_]\w*/gi;
  const words = word ? readFileSync(path, 'utf8').match(word) : undefined;
  return [...new Set(words)].filter((name) => name !== 'default');
}

/** One of those exports, or the default one. */
export function exportOf({ name, ...asset }: Asset & { name?: string }): unknown {
  return name === undefined || asset.query === FONTS || isComponent(asset)
    ? standInFor(asset)
    : name;
}
