import { generation } from '../dispatch/codegen';
import { announceChange } from '../registry/changes';
import { unexpected } from '../resolve/messages';
import { help } from '../runtime/development';

/**
 * Switches the generation of code at run time off or on. Where it is forbidden, as by a Content
 * Security Policy, the library works without it, but the first attempt is reported as a violation.
 * To avoid that, switch it off first.
 *
 * @example setCodeGeneration(false);
 */
export function setCodeGeneration(on: boolean): void {
  if (typeof on !== 'boolean') {
    throw unexpected('setCodeGeneration', 'a boolean', on, help('setCodeGeneration'));
  }
  generation.isOn = on;
  announceChange();
}
