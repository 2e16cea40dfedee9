// What the project's code does to the process: exits, stray errors and servers.
import { subscribe } from 'node:diagnostics_channel';
import { syncBuiltinESMExports } from 'node:module';
import type { Server } from 'node:net';
import { dirname } from 'node:path';
import { framesOf } from '../../support/stack';
import { relativePath } from '../format';
import type { Place } from '../outcome';
import { fileOf } from '../protocol';
import { currentStep, send } from './channel';
import { placesOf, reportError } from './load-errors';

/** Enough to reach the project's code from deep inside a framework. */
const FRAMES = 100;

const servers = new Map<Server, Place | undefined>();

function trace(): Error {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = FRAMES;
  const error = new Error();
  Error.stackTraceLimit = stackTraceLimit;
  return error;
}

export function guardProcess(): void {
  const exit = process.exit.bind(process);
  // An exception could be caught, and the module would run on. So the process does end.
  process.exit = (code) => {
    const error = trace();
    const callers = framesOf(error.stack).slice(2);
    const isCalledByCheck = callers.some(({ file }) => dirname(file) === __dirname);
    send({ kind: 'exit', code: `${code ?? ''}`, places: placesOf(error), isCalledByCheck });
    return exit(code);
  };
  syncBuiltinESMExports();
  const stray = (error: unknown): void =>
    reportError(error, { id: 'stray', activity: 'work that a module left running' });
  process.on('uncaughtException', stray).on('unhandledRejection', stray);
  subscribe('tracing:net.server.listen:asyncStart', (event) => {
    const { server } = event as { server: Server };
    const file = fileOf(currentStep());
    servers.set(server, placesOf(trace()).at(-1) ?? (file ? { file } : undefined));
    server.once('close', () => servers.delete(server));
  });
}

export function noteServers(files: readonly string[]): void {
  for (const location of servers.values()) {
    const name = location ? relativePath(location.file) : 'A module';
    // A built module's place is in its source.
    const exclusion = location && files.includes(location.file) ? `: '!${name}'` : '';
    const help = `--skip-entries skips it if it has no class, export or import of binary-traits; or leave it out${exclusion}`;
    send({ kind: 'note', note: { message: `${name} left a server running`, location, help } });
  }
}
