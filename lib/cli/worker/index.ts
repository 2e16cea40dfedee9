import { readFileSync } from 'node:fs';
import { retainDeclarations, setVerbose } from 'binary-traits';
import type { Command, Job, Results } from '../protocol';
import { answer } from './answers';
import { begin, currentStep, send } from './channel';
import { Exports } from './exports';
import { inspect } from './inspect';
import { loadModules, type Loaded } from './load';
import { reportError } from './load-errors';
import { guardProcess, noteServers } from './process-guard';
import { request } from './requests';
import { survey } from './survey';
import { tables } from './tables';
import { Values } from './values';

const COMMANDS: {
  [Name in Command]: (exports: Exports, job: Job) => Results[Name] | Promise<Results[Name]>;
} = { check: inspect, tables, docs: survey };

async function answerQuestions(loaded: Loaded | undefined, job: Job): Promise<void> {
  const values = loaded && (await Values.of(loaded));
  try {
    send({
      kind: 'answers',
      answers: values && answer(request({ kind: 'questions' }), values, job),
    });
  } catch (error) {
    reportError(error, currentStep());
    send({ kind: 'answers' });
  }
}

/** The worker process: loads the project, answers the job, and exits whatever was left running. */
async function work(): Promise<void> {
  // A module that reads its arguments must find none.
  const jobFile = process.argv.pop()!;
  const job = JSON.parse(readFileSync(jobFile, 'utf8')) as Job;
  const writers = [process.stdout, process.stderr].map((stream) => stream.write.bind(stream));
  const exit = process.exit.bind(process);
  guardProcess();
  retainDeclarations();
  if (job.verbose) setVerbose(true);
  let loaded: Loaded | undefined;
  try {
    loaded = await loadModules(job, jobFile);
    begin({ id: 'report', activity: 'reading the declarations' });
    const result = await COMMANDS[job.command](new Exports(loaded.exported), job);
    await new Promise((resolve) => setImmediate(resolve));
    await Promise.all(writers.map((write) => new Promise((resolve) => write('', resolve))));
    noteServers(job.files);
    send({ kind: 'result', result });
  } catch (error) {
    loaded = undefined;
    reportError(error, currentStep());
    send({ kind: 'result' });
  }
  if (job.calls) await answerQuestions(loaded, job);
  exit(0);
}

void work();
