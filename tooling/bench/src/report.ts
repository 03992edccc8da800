type Cell = string | number;

const threeDigits = new Intl.NumberFormat("en", { maximumSignificantDigits: 3 });

/** Prints a Markdown table, ready for the manual. Numbers are rounded to three digits. */
export function printTable(title: string, head: readonly string[], rows: readonly (readonly Cell[])[]): void {
  const line = (cells: readonly Cell[]): string =>
    `| ${cells.map((cell) => (typeof cell === "number" ? threeDigits.format(cell) : cell)).join(" | ")} |`;
  console.log(
    [`\n### ${title}\n`, line(head), `|${"---|".repeat(head.length)}`, ...rows.map(line)].join("\n"),
  );
}
