import { join } from 'node:path';
import type { LoaderOptions } from './loader';

/** The parts of Next.js's configuration that are extended. Its own types need React's. */
interface Extended {
  turbopack?: { rules?: Record<string, unknown> };
  webpack?: ((config: WebpackConfig, context: WebpackContext) => WebpackConfig) | null;
}

interface WebpackConfig {
  module: { rules: unknown[] };
}

interface WebpackContext {
  dev: boolean;
  isServer: boolean;
}

const SCRIPTS = '*.{ts,tsx,mts,js,jsx,mjs}';

function loader(options: LoaderOptions): object {
  return { loader: join(__dirname, 'next-loader.js'), options };
}

function turbopackRule(conditions: unknown[], options: LoaderOptions): object {
  return { condition: { all: [{ not: 'foreign' }, ...conditions] }, loaders: [loader(options)] };
}

function extend(config: Extended): Extended {
  const { turbopack, webpack } = config;
  // A production server needs the marks too: it runs a module once for each kind of component.
  const rules = [
    turbopackRule(['development'], { hot: 'turbopackHot' }),
    turbopackRule(['production', { not: 'browser' }], {}),
    turbopack?.rules?.[SCRIPTS] ?? [],
  ].flat();
  return {
    ...config,
    turbopack: { ...turbopack, rules: { ...turbopack?.rules, [SCRIPTS]: rules } },
    webpack(given, context) {
      if (context.dev || context.isServer) {
        given.module.rules.push({
          test: /\.(m?[jt]s|[jt]sx)$/,
          exclude: /[\\/]node_modules[\\/]/,
          enforce: 'pre',
          use: loader(context.dev ? { hot: 'webpackHot' } : {}),
        });
      }
      return webpack ? webpack(given, context) : given;
    },
  };
}

/**
 * Extends a Next.js configuration, or a function that returns one. An edit under `next dev` then
 * replaces what a module has declared, and server and client components can import the same module.
 *
 * @example const config = withTraits({ reactStrictMode: true });
 */
export function withTraits<Config extends object>(config: Config): Config {
  if (typeof config !== 'function') return extend(config ?? {}) as Config;
  const make = config as (...args: unknown[]) => Extended | Promise<Extended>;
  return (async (...args: unknown[]) => extend(await make(...args))) as Config;
}
