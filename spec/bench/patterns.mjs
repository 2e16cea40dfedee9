// Calls that their arguments' types do not decide, and calls between declarations.
// Usage: node patterns.mjs [pattern for works' names]
import { works } from './patterns/works.mjs';
import { compareRows } from './rows.mjs';

compareRows(new URL('patterns/cell.mjs', import.meta.url), works);
