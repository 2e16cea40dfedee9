// Jest loads modules anew for each spec. This lends every spec of a worker the same compiler, which
// is then warm, and has parsed the libraries' declarations already.
import { TestEnvironment } from 'jest-environment-node';
import ts from 'typescript';

const sharedCompiler = { ts, parsed: new Map<string, ts.SourceFile>() };

export type SharedCompiler = typeof sharedCompiler;

export default class CompilerEnvironment extends TestEnvironment {
  override async setup(): Promise<void> {
    await super.setup();
    // Behind a function, since Jest cleans up the objects in a sandbox's globals.
    this.global.sharedCompiler = () => sharedCompiler;
  }
}
