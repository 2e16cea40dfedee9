import { PassThrough } from 'node:stream';
import { Terminal } from '../../../lib/cli/terminal';

const CLEAR = '\r\x1b[K';

/** What a run of this length writes to standard error, if a module prints at its end. */
function writtenBy(milliseconds: number, isTTY: boolean): string {
  let written = '';
  const stderr = { isTTY, columns: 80, write: (text: unknown) => (written += text) };
  jest.spyOn(process, 'stderr', 'get').mockReturnValue(stderr as never);
  jest.replaceProperty(process, 'env', { TERM: 'xterm' });
  jest.useFakeTimers();
  const terminal = new Terminal();
  const output = new PassThrough();
  terminal.relay(output);
  terminal.advance({ id: 'src/duck.ts' }, [3, 40]);
  jest.advanceTimersByTime(milliseconds);
  output.emit('data', Buffer.from('quack\n'));
  terminal.close();
  jest.useRealTimers();
  jest.restoreAllMocks();
  return written;
}

test('a long run shows its progress on a terminal, and erases it before other output', () => {
  expect(writtenBy(5000, true)).toBe(`${CLEAR}3 of 40 modules, loading src/duck.ts${CLEAR}quack\n`);
});

test('a short run, or one that writes to a log, shows no progress', () => {
  expect(writtenBy(500, true)).toBe('quack\n');
  expect(writtenBy(5000, false)).toBe('quack\n');
});
