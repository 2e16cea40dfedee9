// A constant folder over acorn's tree. Run: npx tsx samples/folder/main.ts
import { parseExpressionAt } from 'acorn';
import { ambiguities } from 'binary-traits';
import type { Node } from 'estree';
import { fold } from './fold';
import { print } from './print';

const SOURCES = [
  'wait((delay + 1) * (60 * 1000), "try " + (1 + 2))',
  'process.env.NODE_ENV !== "production" && warn(message)',
  '[name.slice("mail:".length), -(-x)]',
];

function showAll(): void {
  for (const source of SOURCES) {
    console.log(print(fold(parseExpressionAt(source, 0, { ecmaVersion: 'latest' }) as Node)));
  }
}

showAll();
void import('./production.js').then(() => {
  console.log('\nWith the rules for production:');
  showAll();
  console.log(`\nTies: ${ambiguities().length}`);
});
