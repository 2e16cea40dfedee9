import { generation } from '../dispatch/codegen';
import { announceChange } from '../registry/changes';
import { say, unexpected } from './messages';

/**
 * Switches the generation of code at run time off or on. Where it is forbidden, as by a Content
 * Security Policy, the library works without it, but the first attempt is reported as a violation.
 * To avoid that, switch it off first.
 *
 * @example setCodeGeneration(false);
 */
export function setCodeGeneration(on: boolean): void {
  if (typeof on !== 'boolean') {
    throw unexpected('setCodeGeneration', 'a boolean', on, say('setCodeGeneration'));
  }
  generation.isOn = on;
  announceChange();
}
