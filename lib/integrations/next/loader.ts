// A loader for Turbopack and webpack. It marks each module of a Next.js application.
import { mark } from '../mark';

export interface LoaderOptions {
  /** The member of `import.meta` that is the bundler's hot API. A production build has none. */
  readonly hot?: 'turbopackHot' | 'webpackHot';
}

interface LoaderContext {
  readonly resourcePath: string;
  getOptions(): LoaderOptions;
  callback(error: null, code: string, map?: object): void;
}

/** A development server does not dispose of a module whose file was deleted or renamed. */
function isDeleted(file: string): string {
  const exists = `globalThis.process.getBuiltinModule?.('fs').existsSync(${JSON.stringify(file)})`;
  return `process.env.NEXT_RUNTIME === 'nodejs' && ${exists} === false`;
}

export default function loader(this: LoaderContext, source: string): void {
  const { resourcePath: file } = this;
  const { hot } = this.getOptions();
  // `import.meta` would turn a CommonJS file into an ES module.
  const isEsModule = /^\s*(import|export)\b(?!\s*\()/m.test(source);
  const reloading = hot && { hot: `import.meta.${hot}`, isDeleted: isDeleted(file) };
  const marked = isEsModule ? mark(source, { file, ...reloading }) : undefined;
  this.callback(null, marked?.code ?? source, marked && JSON.parse(marked.map));
}
