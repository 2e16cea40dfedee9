#!/usr/bin/env node
// One file plays two parts. Each is imported late, so that neither pays for the other's libraries.
import { WORKER_FLAG } from './protocol';

if (process.env[WORKER_FLAG]) void import('./worker/work.js').then(({ work }) => work());
else void import('./program.js').then(({ main }) => main());
