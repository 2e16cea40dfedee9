// Vite's `import.meta.glob`, written out as the imports that it stands for.
import { runInNewContext } from 'node:vm';
import { esbuild } from './esbuild';
import { matchesOf, type SearchOptions } from './glob-matches';
import { isEsModule } from './manifest';
import { loaderFor } from './syntax';
import { wordsOf } from './words';

interface GlobOptions extends SearchOptions {
  readonly eager?: boolean;
  readonly import?: string;
  readonly query?: string | Record<string, string>;
  /** What `query` was called before Vite 5. */
  readonly as?: string;
}

interface Call {
  /** The words between its parentheses. */
  readonly args: readonly string[];
  /** Vite imports nothing for a call that is given straight to `Object.keys`. */
  readonly wantsOnlyKeys: boolean;
}

const IMPORT_META = /\bimport\.meta\b/g;
const MAY_HAVE_GLOB = /\.\s*glob\s*[<(]/;
const LITERAL = /^(["'\d]|`[^]*`$|[[\]{},:]$|(true|false)$)/;
/** Node gives all the exports of a CommonJS module as its default one. */
const UNWRAP = '.then((m) => (m.default?.__esModule ? m.default : m))';

const quote = JSON.stringify;
const nameAt = (offset: number): string => `__glob${offset}`;

/**
 * By the name of its `import.meta`, each call. Each of those gets a name of its own, and esbuild
 * then takes away the types and the JSX, among which a tokenizer would lose its way.
 */
function callsIn(code: string, file: string): Map<string, Call> {
  const named = code.replace(IMPORT_META, (_, offset: number) => nameAt(offset));
  const tsconfigRaw = { compilerOptions: { experimentalDecorators: /tsx?$/.test(file) } };
  const words = wordsOf(
    esbuild().transformSync(named, { loader: loaderFor(file), tsconfigRaw }).code,
  );
  const calls = new Map<string, Call>();
  for (const [n, word] of words.entries()) {
    if (!word.startsWith('__glob') || words.slice(n + 1, n + 4).join('') !== '.glob(') continue;
    calls.set(word, {
      args: words.slice(n + 4, words.indexOf(')', n)),
      wantsOnlyKeys: words.slice(Math.max(n - 4, 0), n).join('') === 'Object.keys(',
    });
  }
  return calls;
}

function argumentsOf({ args }: Call): [patterns: string[], options: GlobOptions] {
  if (args.every((word, n) => LITERAL.test(word) || args[n + 1] === ':')) {
    const [first, options = {}] = runInNewContext(`[${args.join(' ')}]`) as [unknown, GlobOptions?];
    const patterns = [first].flat();
    if (patterns.every((pattern) => typeof pattern === 'string')) return [patterns, options];
  }
  throw new Error('its patterns and options must be literals');
}

function searchOf({ as, query = as }: GlobOptions): string {
  const search = typeof query === 'object' ? String(new URLSearchParams(query)) : query;
  return search ? search.replace(/^\??/, '?') : '';
}

/** The imports that a call needs, and the expression of its value. */
function expand(
  name: string,
  call: Call,
  file: string,
  chosen: string | undefined,
): [string, string] {
  const [patterns, options] = argumentsOf(call);
  const wanted = options.import ?? (options.as === 'raw' || options.as === 'url' ? 'default' : '*');
  let imports = '';
  const valueOf = (path: string, local: string): string => {
    const specifier = quote(path + searchOf(options));
    if (call.wantsOnlyKeys) return '0';
    if (options.eager) {
      const clause = wanted === '*' ? `* as ${local}` : `{ ${quote(wanted)} as ${local} }`;
      imports += `import ${clause} from ${specifier};`;
      return local;
    }
    const pick = wanted === '*' ? '' : `.then((m) => m[${quote(wanted)}])`;
    return `() => import(${specifier})${isEsModule(file) ? '' : UNWRAP}${pick}`;
  };
  const entries = matchesOf(patterns, options, file, chosen).map(
    ({ key, specifier }, n) => `${quote(key)}: ${valueOf(specifier, `${name}_${n}`)}`,
  );
  return [imports, `{ ${entries.join(', ')} }`];
}

/** Declares the function that takes the place of a call's `import.meta`. */
function declarationOf(name: string, call: Call, file: string, chosen: string | undefined): string {
  try {
    const [imports, value] = expand(name, call, file, chosen);
    return `${imports}function ${name}() { return { glob: () => (${value}) }; }`;
  } catch (error) {
    // Thrown as the module runs, the error has the line of the call.
    const message = quote(`import.meta.glob: ${(error as Error).message}`);
    const body = `const error = new Error(${message}); Error.captureStackTrace(error, ${name}); throw error;`;
    return `function ${name}() { ${body} }`;
  }
}

/**
 * The source of a module, TypeScript or JavaScript, with real imports for each `import.meta.glob`.
 * No line moves. A module with no such call, or with a syntax error, is given back as it is.
 */
export function withGlobsExpanded(
  code: string,
  file: string,
  chosenTsconfig: string | undefined,
): string {
  if (!code.includes('import.meta') || !MAY_HAVE_GLOB.test(code)) return code;
  let calls: Map<string, Call>;
  try {
    calls = callsIn(code, file);
  } catch {
    return code; // Loading it reports the fault.
  }
  const declarations = Array.from(calls, ([name, call]) =>
    declarationOf(name, call, file, chosenTsconfig),
  );
  return code
    .replace(IMPORT_META, (text, offset: number) =>
      calls.has(nameAt(offset)) ? `${nameAt(offset)}()`.padEnd(text.length) : text,
    )
    .replace(/^\ufeff?(#!.*\r?\n)?/, (start) => start + declarations.join(''));
}
