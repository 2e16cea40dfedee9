// Times one contender on one shape, in a process of its own, and prints nanoseconds a call.
import { measure } from './measure.mjs';

const [name, count, arity, company] = process.argv.slice(2);
console.log(`${measure(name, +count, +arity, company)}`);
