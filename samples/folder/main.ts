// A constant folder over acorn's tree. Run: npx tsx samples/folder/main.ts
import { parseExpressionAt } from 'acorn';
import { ambiguities, TraitError } from 'binary-traits';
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
    try {
      console.log(print(fold(parseExpressionAt(source, 0, { ecmaVersion: 'latest' }) as Node)));
    } catch (error) {
      if (!(error instanceof TraitError)) throw error;
      console.log(`${error.code}: ${error.help}`);
    }
  }
}

showAll();
void import('./production.js').then(() => {
  console.log('\nWith the rules for production:');
  showAll();
  console.log(`\nTies: ${ambiguities().length}`);
});
