import { typed, type Files } from './project';

/**
 * Checks several programs in one run of `check --calls`, as the packages of a workspace. They share
 * the compiler, which costs the most, and each still runs in a process of its own.
 */
export function sharedCallCheck(
  names: readonly string[],
  filesOf: (name: string) => Files,
  options: object = {},
  packages: readonly string[] = [],
) {
  const folders = new Map(names.map((name, n) => [name, `src/${n}/`]));
  const files: Files = { 'package.json': { workspaces: ['src/*'] }, 'src/fly.ts': '' };
  for (const [name, folder] of folders) {
    const { 'package.json': manifest = {}, ...modules } = filesOf(name);
    files[`${folder}package.json`] = { name, ...(manifest as object) };
    for (const [path, content] of Object.entries(modules)) files[folder + path] = content;
  }
  let findings;

  function check() {
    const { run } = typed(files, options, packages);
    const report = JSON.parse(run('check', ...folders.values(), '--calls', '-f', 'json').stdout);
    expect(report).toMatchObject({
      calls: expect.anything(),
      notChecked: { signatures: false },
    });
    return report.findings;
  }

  /** What was found in the named program. A finding that lies in none of them counts for each. */
  return (name: string) =>
    (findings ??= check()).filter(({ location }) =>
      [...folders].every(([other, folder]) => other === name || !location?.file.startsWith(folder)),
    );
}
