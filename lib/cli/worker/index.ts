import { readFileSync } from 'node:fs';
import { retainDeclarations, setVerbose } from 'binary-traits';
import type { Command, Job, Results } from '../protocol';
import { begin, currentStep, send } from './channel';
import { Exports } from './exports';
import { inspect } from './inspect';
import { loadModules } from './load';
import { guardProcess, reportError } from './load-errors';
import { survey } from './survey';
import { tables } from './tables';

const COMMANDS: {
  [Name in Command]: (exports: Exports, job: Job) => Results[Name] | Promise<Results[Name]>;
} = { check: inspect, tables, docs: survey };

/** The worker process: loads the project, answers the job, and exits whatever was left running. */
async function work(): Promise<void> {
  const job = JSON.parse(readFileSync(0, 'utf8')) as Job;
  const writers = [process.stdout, process.stderr].map((stream) => stream.write.bind(stream));
  const exit = process.exit.bind(process);
  guardProcess();
  retainDeclarations();
  if (job.verbose) setVerbose(true);
  try {
    const modules = await loadModules(job);
    begin({ id: 'report', activity: 'reading the declarations' });
    const result = await COMMANDS[job.command](new Exports(modules), job);
    await new Promise((resolve) => setImmediate(resolve));
    await Promise.all(writers.map((write) => new Promise((resolve) => write('', resolve))));
    send({ kind: 'result', result });
  } catch (error) {
    reportError(error, currentStep());
    send({ kind: 'result' });
  }
  exit(0);
}

void work();
