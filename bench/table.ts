/** Prints a Markdown table. */
export function printTable(title: string, head: string[], rows: (string | number)[][]) {
  const lines = [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`\n### ${title}\n\n${lines.join('\n')}`);
}

export const thousands = (count: number) => (count / 1000).toFixed(1);
