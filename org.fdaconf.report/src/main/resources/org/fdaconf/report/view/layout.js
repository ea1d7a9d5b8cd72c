// Places the panels, and draws them.

const MARGIN = 14;
const LINE_HEIGHT = 20;
const NOTE_HEIGHT = 16;
const KEY_GAP = 14;
const AXIS_HEIGHT = 52;
const MIN_PLOT_HEIGHT = 130;

/** The first series of each name, flowed into rows, and below them the notes' lines. */
function legendOf(panel, width) {
  let [x, rows] = [Infinity, 0];
  const entries = panel.series
    .filter(({ name }, i, all) => name && all.findIndex((other) => other.name === name) === i)
    .map((series) => {
      const text = shortened(series.name, width - KEY_WIDTH - 6);
      const needed = KEY_WIDTH + 6 + textWidth(text);
      [x, rows] = x + needed > width ? [0, rows + 1] : [x, rows];
      const entry = { series, text, x, y: (rows - 0.5) * LINE_HEIGHT, width: needed };
      x += needed + KEY_GAP;
      return entry;
    });
  const notes = panel.notes.flatMap((note) => wrapped(note, width));
  return { entries, notes, height: rows * LINE_HEIGHT + notes.length * NOTE_HEIGHT };
}

/** Each panel's cell and plot area, and the least height that leaves the plots readable. */
function place(figure, width, height) {
  const count = figure.panels.length;
  const side = (columns) => Math.min(width / columns / 1.2, height / Math.ceil(count / columns));
  // A line that was not thinned to the usual detail is a recording, and needs the whole width.
  const recording = figure.panels.some((panel) => panel.series.some(({ kind, mark }) => kind === "Line" && mark.x.length > 5000));
  const columns = recording ? 1 : figure.panels.reduce((best, _, i) => (side(i + 1) > side(best) ? i + 1 : best), 1);
  const rows = Math.max(1, Math.ceil(count / columns));
  const cellWidth = Math.floor((width - MARGIN) / columns) - MARGIN;
  const top = figure.title ? 34 : 8;
  const legends = figure.panels.map((panel) => legendOf(panel, cellWidth));
  const lettering = LINE_HEIGHT + 6 + AXIS_HEIGHT + Math.max(0, ...legends.map((legend) => legend.height)) + 8;
  const plotHeight = Math.max(MIN_PLOT_HEIGHT, Math.floor((height - top) / rows) - lettering);
  const cells = figure.panels.map((panel, i) => {
    const left = MARGIN + (i % columns) * (cellWidth + MARGIN);
    const cellTop = top + Math.floor(i / columns) * (plotHeight + lettering);
    const before = labelRoom(panel.y) + 16;
    const after = heatOf(panel) ? labelRoom(heatOf(panel).scale) + 44 : 18;
    const area = { x: left + before, y: cellTop + LINE_HEIGHT + 6, width: Math.max(40, cellWidth - before - after), height: plotHeight };
    return { left, top: cellTop, width: cellWidth, area, legend: legends[i] };
  });
  return { cells, leastHeight: top + rows * (MIN_PLOT_HEIGHT + lettering) };
}

const heading = (text, x, y, width, size) =>
  label(shortened(text, width, `bold ${size}px`), x, y, { "font-size": size, "font-weight": "bold" });

function drawLegend(chart, { left, area, legend: { entries, notes, height } }) {
  const top = area.y + area.height + AXIS_HEIGHT;
  const keys = entries.map(({ series, text, x, y, width }) => {
    const opacity = chart.hiddenNames.has(series.name) ? 0.3 : 1;
    const key = shape(
      "g",
      { transform: `translate(${left + x} ${top + y})`, opacity, cursor: "pointer", "pointer-events": "all" },
      shape("rect", { y: -8, width, height: 16, fill: "none" }),
      keyOf(series),
      label(text, KEY_WIDTH + 6, 0),
    );
    key.addEventListener("click", () => {
      chart.hiddenNames.delete(series.name) || chart.hiddenNames.add(series.name);
      paint(chart);
    });
    return key;
  });
  return [...keys, ...notes.map((line, i) => label(line, left, top + height - (notes.length - i - 0.5) * NOTE_HEIGHT, { fill: "#555" }))];
}

function drawPanel(chart, panel, index) {
  const [cell, view] = [chart.cells[index], chart.views[index]];
  const letter = chart.cells.length > 1 ? `${String.fromCharCode(65 + (index % 26))}\u00a0 ` : "";
  const marks = shape("g", { "clip-path": `url(#area${index})` });
  visibleSeries(chart, panel)
    .sort((a, b) => KINDS[a.kind].layer - KINDS[b.kind].layer)
    .forEach((series) => marks.append(...KINDS[series.kind].draw(series, view, panel)));
  return shape(
    "g",
    {},
    heading(letter + panel.title, cell.left, cell.top + 9, cell.width, 14),
    shape("clipPath", { id: `area${index}` }, shape("rect", view.area)),
    marks,
    frameOf(view.area),
    ...axisBelow(panel.x, view),
    ...axisBeside(panel.y, view, -1),
    ...(heatOf(panel) ? colourBar(heatOf(panel), view.area, `colours${index}`) : []),
    ...drawLegend(chart, cell),
  );
}

/** Draws the chart anew, in its cells and at its zoom. */
function paint(chart) {
  const { figure, width, height } = chart;
  chart.frame.replaceChildren(
    shape(
      "svg",
      { width, height, viewBox: `0 0 ${width} ${height}`, "font-family": FONT, "font-size": 12 },
      shape("rect", { width, height, fill: "#fff" }),
      figure.title && heading(figure.title, MARGIN, 16, width - 2 * MARGIN, 17),
      ...figure.panels.map((panel, index) => drawPanel(chart, panel, index)),
    ),
  );
}
