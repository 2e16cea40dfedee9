import type { VariantDeclaration } from '../model/declarations';
import { indexByTag } from '../model/tags';
import { shared } from '../runtime/shared';

/** No prototype leads to a variant, so this keeps each until its module is disposed of. */
export const variants = shared('variants', () => indexByTag<VariantDeclaration>());
