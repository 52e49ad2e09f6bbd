// Summaries, printed as Markdown.

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export const digits = (value, count = 3) => String(Number(value.toPrecision(count)));

export const duration = (seconds) =>
  seconds < 1 ? `${digits(1000 * seconds)} ms` : `${digits(seconds)} s`;

export const ratio = (value) => `${digits(value, 2)}×`;

export function table(title, header, rows) {
  const line = (cells) => `| ${cells.join(" | ")} |`;
  console.log(
    [`\n${title}\n`, line(header), line(header.map(() => "---")), ...rows.map(line)].join("\n"),
  );
}
