import { help } from '../errors/help';
import { unexpected } from '../errors/invalid';
import { announceChange } from '../registry/changes';
import { state } from '../state';

/**
 * Switches generated code off or on. Where it is forbidden the library falls back by itself, but
 * the attempt is reported as a violation: call `setCodeGeneration(false)` first to avoid that.
 */
export function setCodeGeneration(on: boolean): void {
  if (typeof on !== 'boolean') {
    throw unexpected('setCodeGeneration', 'a boolean', on, help('setCodeGeneration'));
  }
  state.generatesCode = on;
  announceChange();
}
