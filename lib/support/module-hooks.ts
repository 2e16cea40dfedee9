/**
 * The name of the global symbol under which a marked module finds the hooks of hot reload. An import
 * would load the package into programs that do not use it, and may not resolve from every file.
 */
export const MODULE_HOOKS = 'binary-traits/modules/1';
