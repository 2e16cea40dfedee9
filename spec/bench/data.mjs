// The standard traits and `HashMap` on data that no class of ours describes.
// Usage: node data.mjs [pattern for works' names]
import { works } from './data/works.mjs';
import { compareRows } from './rows.mjs';

compareRows(new URL('data/cell.mjs', import.meta.url), works, ['µs', 1000]);
