/** One group of bars, scaled to its own longest. */
export interface Panel {
  readonly title: string;
  readonly values: Readonly<Record<string, number>>;
}

const [PANEL_WIDTH, LABEL_WIDTH, BAR_WIDTH, ROW_HEIGHT, TITLE_HEIGHT, MARGIN] = [420, 80, 260, 24, 40, 16];

/** Draws bar charts, two to a row, with one contender picked out. It has its own background, for dark pages. */
export function drawChart(
  heading: string,
  panels: readonly Panel[],
  highlighted: string,
  format: (value: number) => string,
): string {
  const panelHeight = TITLE_HEIGHT + ROW_HEIGHT * Object.keys(panels[0].values).length;
  const [width, height] = [2 * PANEL_WIDTH + MARGIN, Math.ceil(panels.length / 2) * panelHeight + 3 * MARGIN];
  const groups = panels.map(({ title, values }, index) => {
    const longest = Math.max(...Object.values(values));
    const bars = Object.entries(values).map(([name, value], row) => {
      const [y, length] = [TITLE_HEIGHT + row * ROW_HEIGHT, Math.round((value / longest) * BAR_WIDTH)];
      return (
        `<text y="${y + 13}">${name}</text>` +
        `<rect x="${LABEL_WIDTH}" y="${y}" width="${length}" height="17" rx="2" fill="${name === highlighted ? "#0b7a6b" : "#aab4bf"}"/>` +
        `<text x="${LABEL_WIDTH + length + 6}" y="${y + 13}">${format(value)}</text>`
      );
    });
    const [x, y] = [MARGIN + (index % 2) * PANEL_WIDTH, 2 * MARGIN + Math.floor(index / 2) * panelHeight];
    return `<g transform="translate(${x} ${y})"><text y="28" font-weight="600">${title}</text>\n${bars.join("\n")}</g>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="13" fill="#1c2733">
<title>${heading}</title><rect width="100%" height="100%" fill="#fff"/>
<text x="${MARGIN}" y="26" font-size="16" font-weight="600">${heading}</text>
${groups.join("\n")}
</svg>
`;
}
