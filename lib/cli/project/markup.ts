// The scripts of a page or a component.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';

export const COMPONENT = /\.(vue|svelte)$/;

interface Script {
  readonly attributes: Readonly<Record<string, string>>;
  readonly start: number;
  readonly end: number;
}

export interface Component {
  /** Its text with all but the scripts blanked out, so that each place in them stays where it is. */
  readonly script: string;
  /** Its text with the scripts, the styles and the comments blanked out. */
  readonly markup: string;
  readonly hasJsx: boolean;
}

type Span = readonly [start: number, end: number];

function parse(text: string): { scripts: Script[]; others: Span[] } {
  const { Parser } = createRequire(__filename)('htmlparser2') as typeof import('htmlparser2');
  const scripts: Script[] = [];
  const others: Span[] = [];
  let opened = { attributes: {}, start: 0 };
  const parser = new Parser(
    {
      onopentag: (_name, attributes) => (opened = { attributes, start: parser.endIndex + 1 }),
      oncomment: () => others.push([parser.startIndex, parser.endIndex + 1]),
      onclosetag(name) {
        const end = Math.max(opened.start, parser.startIndex);
        if (name === 'script') scripts.push({ ...opened, end });
        if (name === 'style') others.push([opened.start, end]);
      },
    },
    { recognizeSelfClosing: true, decodeEntities: false },
  );
  parser.end(text);
  return { scripts, others };
}

function blank(text: string): string {
  return text.replace(/[^\r\n]/g, ' ');
}

function patched(base: string, spans: readonly Span[], from: string): string {
  return spans.reduce(
    (text, [start, end]) => text.slice(0, start) + from.slice(start, end) + text.slice(end),
    base,
  );
}

export function readComponent(file: string): Component {
  const text = readFileSync(file, 'utf8').replace(/^\ufeff/, '');
  const { scripts, others } = parse(text);
  const code = scripts.filter(({ attributes: { type } }) => !type || /script|module/.test(type));
  const spansOf = (some: readonly Script[]): Span[] => some.map(({ start, end }) => [start, end]);
  return {
    script: patched(blank(text), spansOf(code), text),
    markup: patched(text, [...spansOf(scripts), ...others], blank(text)),
    hasJsx: code.some(({ attributes: { lang } }) => /sx$/.test(lang)),
  };
}

/** The files of a page's module scripts. A path that starts with `/` is in the page's folder. */
export function scriptsOfPage(file: string): string[] {
  return parse(readFileSync(file, 'utf8')).scripts.flatMap(({ attributes: { type, src } }) => {
    if (type !== 'module' || !src || /^(\w+:|\/\/)/.test(src)) return [];
    return resolve(join(dirname(file), src.replace(/[?#].*/, '')));
  });
}
