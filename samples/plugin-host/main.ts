// A host that checks untyped plugins as it loads them, rather than failing in the middle of a job.
import { join } from 'node:path';
import { loadPlugins } from './host';
import { Formatter, Linter } from './roles';

async function main(): Promise<void> {
  const plugins: object[] = [];
  for (const loaded of await loadPlugins(join(__dirname, 'plugins'))) {
    if ('plugin' in loaded) {
      console.log(`Loaded ${loaded.file}`);
      plugins.push(loaded.plugin);
    } else {
      console.log([`Refused ${loaded.file}`, ...loaded.faults].join('\n  '));
    }
  }

  let text = '  Ship   it. TODO: test  it. ';
  for (const formatter of plugins.filter((plugin) => plugin instanceof Formatter)) {
    text = Formatter.format(formatter, text);
  }
  console.log(`\n${text}`);
  for (const linter of plugins.filter((plugin) => plugin instanceof Linter)) {
    for (const fault of Linter.lint(linter, text))
      console.log(`${Linter.severity(linter)}: ${fault}`);
  }
}

void main();
