/** Prints a Markdown table whose first column is text and whose others are figures. */
export function printTable(header, rows) {
  const rule = header.map((_, index) => (index === 0 ? '---' : '--:'));
  console.log([header, rule, ...rows].map((row) => `| ${row.join(' | ')} |\n`).join(''));
}
