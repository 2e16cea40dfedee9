// Compares the built types of each entry point with its report. `--update` rewrites the reports.
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const isUpdate = process.argv.includes('--update');

// Read from a copy, an add-on imports the core as a package, and its report leaves the core out.
const scratch = mkdtempSync(join(tmpdir(), 'binary-traits-api-'));
const packageJsonFullPath = join(scratch, 'package.json');
cpSync(join(ROOT, 'dist/types'), join(scratch, 'dist/types'), { recursive: true });
writeFileSync(packageJsonFullPath, JSON.stringify({ name: 'binary-traits' }));
mkdirSync(join(scratch, 'node_modules'));
symlinkSync(ROOT, join(scratch, 'node_modules/binary-traits'), 'junction');
for (const name of ['node_modules/expect', 'node_modules/vite'])
  symlinkSync(join(ROOT, name), join(scratch, name), 'junction');

function matchesReport(name, types) {
  const configObject = {
    projectFolder: scratch,
    mainEntryPointFilePath: join(scratch, types),
    newlineKind: 'lf',
    compiler: {
      overrideTsconfig: {
        compilerOptions: {
          target: 'es2022',
          module: 'node16',
          strict: true,
          types: [],
          skipLibCheck: true,
        },
        files: [types],
      },
    },
    apiReport: {
      enabled: true,
      reportFileName: name,
      reportFolder: join(ROOT, 'spec/api-report'),
      reportTempFolder: scratch,
      // A type that is not exported still decides which programs compile.
      includeForgottenExports: true,
    },
    tsdocMetadata: { enabled: false },
    messages: { compilerMessageReporting: { default: { logLevel: 'error' } } },
  };
  const config = ExtractorConfig.prepare({ configObject, packageJsonFullPath });
  const { errorCount, apiReportChanged } = Extractor.invoke(config, {
    localBuild: isUpdate,
    printApiReportDiff: !isUpdate,
    messageCallback: (message) => (message.handled = !isWorthShowing(message)),
  });
  return errorCount === 0 && (isUpdate || !apiReportChanged);
}

function isWorthShowing({ messageId, logLevel }) {
  return logLevel === 'error' || messageId === 'console-api-report-diff';
}

const { exports } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
for (const [path, { require }] of Object.entries(exports)) {
  if (!require) continue;
  const name = path === '.' ? 'index' : path.slice(2);
  if (matchesReport(name, require.types)) console.log(`✔ spec/api-report/${name}.api.md`);
  else {
    console.log(
      `✘ spec/api-report/${name}.api.md: if no program breaks, run npm run api -- --update`,
    );
    process.exitCode = 1;
  }
}
rmSync(scratch, { recursive: true });
