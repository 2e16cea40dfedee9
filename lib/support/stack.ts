// V8 writes "at name (file:1:2)" or "at file:1:2"; other engines write "name@file:1:2".
// A bundler names functions after paths, and a path may hold " (": a file starts at a root, if any.
const FRAME =
  /^(?:\s*at (?:async )?(?:(?=.*\)$)(?:.*? \((?=[/\\]|[\w-]+:)|.*? \())?|[^@]*@)(.+?):(\d+):(\d+)\)?$/;

/** The one spelling of a module that a path, a `file:` URL and a cache-busted URL share. */
export function normaliseFile(file: string): string {
  if (!/^\w{2,}:\/\//.test(file)) return file.replace(/\?\w+=[^/\\]*$/, '').replace(/\\/g, '/');
  const url = file.replace(/[?#].*/, '');
  if (!url.startsWith('file://')) return url;
  const path = url.replace(/^file:\/\/(\/(?=\w:))?/, '');
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

export interface Frame {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** The whole line of the trace. */
  readonly text: string;
}

/** The frames of a stack trace, innermost first. No engine gives mapped ones in any form but text. */
export function framesOf(stack: unknown): Frame[] {
  return String(stack)
    .split('\n')
    .flatMap((text) => {
      const [, file, line, column] = FRAME.exec(text) ?? [];
      return file ? { file: normaliseFile(file), line: +line, column: +column, text } : [];
    });
}

export function hasFrames(stack: unknown): boolean {
  return /:\d+:\d+\)?$/m.test(String(stack));
}
