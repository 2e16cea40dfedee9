/**
 * The name of the global symbol under which a marked module finds the hooks of hot reload. An import
 * would load the package into programs that do not use it, and may not resolve from every file.
 */
export const MODULE_HOOKS = 'binary-traits/modules/1';

export interface ModuleHooks {
  /**
   * `key` names the module in its graph. With one, the module's last run is withdrawn.
   * `isDeleted` is for a server that does not call `changed`.
   */
  begin(file: string, key?: string, isDeleted?: () => boolean): { end(): void; withdraw(): void };
  /** Nothing imports the module any more. */
  pruned(key: string): void;
  changed(file: string, isDeleted: boolean): void;
}
