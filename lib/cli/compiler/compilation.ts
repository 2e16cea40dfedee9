// The compiler's work before anything runs: errors, a survey of each module, and the code to load.
import { distinct, groupBy, relativePath } from '../format';
import type { Finding } from '../outcome';
import { isProjectFile, MODULE } from '../project/manifest';
import { tsconfigOf, tsconfigsFor, type Tsconfig } from '../project/tsconfig';
import { UsageError } from '../usage-error';
import { isAboutComponent } from './component-errors';
import { moduleOfComponent } from './components';
import { toFinding } from './diagnostics';
import { Compilers, type Compiler } from './installed';
import { Marks } from './marks';
import { emitWithMetadata, wantsMetadata } from './metadata';
import { runTsc } from './no-api/run-tsc';
import type { Diagnostic, Program } from './program';
import { surveysOf, type Survey } from './survey';

/** What one tsconfig's compiler found. */
export interface Checked {
  readonly tsconfig: string;
  readonly compiler: Compiler;
  /** Absent if the compiler has no API. */
  readonly program?: Program;
  readonly files: ReadonlySet<string>;
  /** With an API, it is filled by `checkTypes`. */
  errors: readonly Diagnostic[];
}

export interface Request {
  readonly files: readonly string[];
  /** The `.vue` and `.svelte` files whose calls are to be checked. */
  readonly components: readonly string[];
  readonly chosenTsconfig: string | undefined;
  readonly scratch: string;
  readonly checksTypes: boolean;
}

const isTypeScript = (file: string): boolean => /\.[cm]?tsx?$/.test(file);

export class Compilation {
  /** Empty without `--types`. */
  readonly checked: Checked[] = [];
  /** What kept a compiler from its work. */
  readonly blockers: Finding[] = [];
  readonly surveys = new Map<string, Survey>();
  readonly marks = new Marks();
  readonly prepared = new Map<string, string>();
  /** Those of the prepared that the compiler has emitted. */
  readonly emitted = new Map<string, string>();
  lacksMetadata = false;
  private hasCheckedTypes = false;
  private readonly compilers = new Compilers();

  private constructor(private readonly request: Request) {}

  static async open(request: Request): Promise<Compilation> {
    const compilation = new Compilation(request);
    try {
      const groups = tsconfigsFor(request.files, request.chosenTsconfig);
      if (request.checksTypes) await compilation.checkAll(groups);
      await compilation.emit(groups.map(([tsconfig]) => tsconfig).filter(wantsMetadata));
      return compilation;
    } catch (error) {
      compilation.close();
      throw error;
    }
  }

  /** The slowest part, which nothing before the report needs. It is done once. */
  checkTypes(): void {
    if (this.hasCheckedTypes || this.blockers.length > 0) return;
    this.hasCheckedTypes = true;
    for (const checked of this.checked) {
      const { program } = checked;
      const all = program?.typeErrors().filter((one) => !isAboutComponent(one, program));
      checked.errors = all?.filter(({ location }) => location) ?? checked.errors;
      const global = distinct(all ?? []).filter(({ location }) => !location);
      this.blockers.push(...global.map((one) => toFinding(one, 'fatal')));
    }
  }

  close(): void {
    this.compilers.close();
  }

  private async checkAll(groups: readonly [Tsconfig, string[]][]): Promise<void> {
    if (groups.length === 0) {
      throw new UsageError('--types needs a tsconfig.json', 'add one, or name it with --tsconfig');
    }
    const isSolution = ({ config }: Tsconfig): boolean =>
      config.files?.length === 0 && !config.include?.length;
    for (const [{ path }] of groups.filter(([tsconfig]) => !isSolution(tsconfig)))
      await this.check(path);
    if (this.blockers.length > 0) return;
    for (const [tsconfig, files] of groups) {
      const unseen = files.filter((file) => !this.checked.some((one) => one.files.has(file)));
      // A script beside a solution is outside it like any other. All the modules being so is a mistake.
      const isIdle =
        unseen.length === this.request.files.length ||
        (unseen.length === files.length && !isSolution(tsconfig));
      if (isIdle && unseen.some(isTypeScript))
        this.blockers.push(reachesNothing(tsconfig, unseen[0]));
    }
    if (this.blockers.length === 0) this.surveyAll();
  }

  private async check(tsconfig: string): Promise<void> {
    const compiler = await this.compilers.for(tsconfig);
    if (!compiler) {
      throw new UsageError(
        `--types needs TypeScript, but none is installed for ${relativePath(tsconfig)}`,
        'npm install --save-dev typescript',
      );
    }
    try {
      const program = compiler.session?.open(tsconfig, { added: this.componentsOf(tsconfig) });
      const { files, blockers, errors } = program
        ? diagnose(program)
        : await runTsc(compiler.script, tsconfig, this.request.scratch);
      this.blockers.push(...distinct(blockers).map((one) => toFinding(one, 'fatal')));
      this.checked.push({ tsconfig, compiler, program, files: new Set(files), errors });
    } catch (error) {
      const message = `tsc failed on ${relativePath(tsconfig)}`;
      this.blockers.push({
        kind: 'compiler',
        severity: 'fatal',
        message,
        detail: (error as Error).message,
      });
    }
  }

  /** Of the programs that have a module, its own tsconfig's is the one that judges it. */
  private surveyAll(): void {
    const paths = new Set(
      this.checked.flatMap(({ files }) =>
        [...files].filter((file) => isProjectFile(file) && MODULE.test(file)),
      ),
    );
    const judged = [...paths].flatMap((path) => {
      const having = this.checked.filter(({ files }) => files.has(path));
      const own =
        having.length > 1 && having.find(({ tsconfig }) => tsconfig === this.tsconfigOf(path));
      const { program } = own || having[0];
      const file = program?.sourceFile(path);
      return program && file?.isDeclarationFile === false ? { program, file } : [];
    });
    for (const [program, some] of groupBy(judged, (one) => one.program)) {
      for (const survey of surveysOf(
        program,
        some.map(({ file }) => file),
      )) {
        this.surveys.set(survey.path, survey);
        const marked = this.marks.apply(survey);
        if (marked !== undefined && MODULE.test(survey.path))
          this.prepared.set(survey.path, marked);
      }
    }
  }

  private async emit(tsconfigs: readonly Tsconfig[]): Promise<void> {
    const marked = new Map(this.prepared);
    for (const tsconfig of tsconfigs) {
      const session = (await this.compilers.ofAnyAgeFor(tsconfig.path))?.session;
      this.lacksMetadata ||= !session;
      const isOwn = (file: string): boolean =>
        (this.tsconfigOf(file) ?? tsconfig.path) === tsconfig.path;
      const emitted =
        session && emitWithMetadata(session, tsconfig, marked, this.request.scratch, isOwn);
      for (const [file, code] of emitted ?? [])
        for (const texts of [this.prepared, this.emitted]) texts.set(file, code);
    }
  }

  private componentsOf(tsconfig: string): Map<string, string> {
    const modules = this.request.components.map(moduleOfComponent);
    return new Map(modules.filter(([name]) => this.tsconfigOf(name) === tsconfig));
  }

  private tsconfigOf(file: string): string | undefined {
    return tsconfigOf(file, this.request.chosenTsconfig)?.path;
  }
}

/** Its types are checked later, while the project loads. */
function diagnose(program: Program): Awaited<ReturnType<typeof runTsc>> {
  const blockers = program.blockers().filter((one) => !isAboutComponent(one, program));
  return { files: program.files, blockers, errors: [] };
}

function reachesNothing({ path }: Tsconfig, example: string): Finding {
  return {
    kind: 'compiler',
    severity: 'fatal',
    message: `${relativePath(path)} reaches none of the modules that it would judge, such as ${relativePath(example)}`,
    location: { file: path },
    help: 'add them to its "include" or to that of a project that it references, or name another with --tsconfig',
  };
}
