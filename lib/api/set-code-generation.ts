import { allowGeneration } from '../dispatch/codegen';
import { unexpected } from '../errors/trait-error';
import { announceChange } from '../registry/changes';

/**
 * Switches generated code off or on. Where it is forbidden the library falls back by itself, but
 * the attempt is reported as a violation: call `setCodeGeneration(false)` first to avoid that.
 */
export function setCodeGeneration(on: boolean): void {
  if (typeof on !== 'boolean') {
    throw unexpected('setCodeGeneration', 'a boolean', on, 'pass true or false');
  }
  allowGeneration(on);
  announceChange();
}
