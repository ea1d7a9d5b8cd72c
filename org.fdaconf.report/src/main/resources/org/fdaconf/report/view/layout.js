// Places the panels, and builds the chart's option.

const FONT = 'Arial, "Liberation Sans", Helvetica, sans-serif';
const MARGIN = 14;
const LINE_HEIGHT = 20;
const KEY_WIDTH = 26;
const KEY_GAP = 10;
const AXIS_HEIGHT = 52;
const MIN_PLOT_HEIGHT = 130;

const textWidth = (text) => echarts.format.getTextRect(text, `12px ${FONT}`).width;

/** How far an axis's title must stand from it to clear the labels. */
function labelRoom(scale) {
  const step = 10 ** Math.floor(Math.log10((scale.max - scale.min) / 15));
  const likelyTicks = [scale.min, scale.max].flatMap((end) => [0, 1].map((k) => (Math.round(end / step) + k) * step));
  const texts = scale.labels.length ? scale.labels.map((label) => label.text) : likelyTicks.map(formatExactly);
  return Math.ceil(Math.min(140, Math.max(...texts.map(textWidth)))) + 16;
}

/** ECharts wraps a legend, but does not tell how high it has become. */
function legendHeight(panel, width) {
  let [rows, used] = [0, Infinity];
  for (const { name } of legendSeries(panel)) {
    const needed = KEY_WIDTH + 7 + textWidth(name) + KEY_GAP;
    [rows, used] = used + needed > width ? [rows + 1, needed] : [rows, used + needed];
  }
  return rows * (13 + KEY_GAP);
}

function notesHeight(panel, width) {
  return panel.notes.reduce((lines, note) => lines + Math.ceil(textWidth(note) / (0.92 * width)), 0) * 16;
}

/** Each panel's cell and plot area, and the least height that leaves the plots readable. */
function place(figure, width, height) {
  const count = figure.panels.length;
  const side = (columns) => Math.min(width / columns / 1.2, height / Math.ceil(count / columns));
  const columns = figure.panels.reduce((best, _, i) => (side(i + 1) > side(best) ? i + 1 : best), 1);
  const rows = Math.ceil(count / columns);
  const cellWidth = Math.floor((width - MARGIN) / columns) - MARGIN;
  const top = figure.title ? 34 : 8;
  const below = Math.max(...figure.panels.map((p) => legendHeight(p, cellWidth) + notesHeight(p, cellWidth)));
  const lettering = LINE_HEIGHT + 6 + AXIS_HEIGHT + below + 8;
  const plotHeight = Math.max(MIN_PLOT_HEIGHT, Math.floor((height - top) / rows) - lettering);
  const cells = figure.panels.map((panel, i) => {
    const left = MARGIN + (i % columns) * (cellWidth + MARGIN);
    const cellTop = top + Math.floor(i / columns) * (plotHeight + lettering);
    const before = labelRoom(panel.y) + 16;
    const after = heatOf(panel) ? labelRoom(heatOf(panel).scale) + 44 : 18;
    const plotWidth = Math.max(40, cellWidth - before - after);
    const area = { left: left + before, top: cellTop + LINE_HEIGHT + 6, width: plotWidth, height: plotHeight };
    return { left, top: cellTop, width: cellWidth, area };
  });
  return { cells, leastHeight: top + rows * (MIN_PLOT_HEIGHT + lettering) };
}

function addText(option, text, left, top, textStyle) {
  option.title.push({ text, left, top, padding: 0, textStyle: { color: "#000", overflow: "truncate", ...textStyle } });
}

function addPanel(option, panel, cell, index, lettered) {
  const { area } = cell;
  const heading = (lettered ? `${String.fromCharCode(65 + (index % 26))}  ` : "") + panel.title;
  addText(option, heading, cell.left, cell.top, { fontSize: 14, width: cell.width });
  option.grid.push({ ...area, show: true, borderColor: "#000", z: 4 });
  option.xAxis.push({ ...axisOption(panel.x, area.width, true), gridIndex: index, nameGap: 30 });
  option.yAxis.push({ ...axisOption(panel.y, area.height, false), gridIndex: index, nameGap: labelRoom(panel.y) });
  option.series.push(...panel.series.map((series) => seriesOption(series, panel, index)));

  const zoom = { type: "inside", filterMode: "none", moveOnMouseMove: false };
  option.dataZoom.push({ ...zoom, xAxisIndex: index }, { ...zoom, yAxisIndex: index, zoomOnMouseWheel: !!heatOf(panel) });

  const legendTop = area.top + area.height + AXIS_HEIGHT;
  option.legend.push({
    left: cell.left,
    top: legendTop,
    width: cell.width,
    padding: 0,
    itemWidth: KEY_WIDTH,
    itemHeight: 12,
    itemGap: KEY_GAP,
    textStyle: { color: "#000" },
    formatter: (name) => echarts.format.truncateText(name, cell.width - KEY_WIDTH - 8, `12px ${FONT}`, "…"),
    data: legendSeries(panel).map(({ name, kind, pen, mark }) => ({ name, ...KINDS[kind].key(pen, mark) })),
  });
  const noteStyle = { fontSize: 12, lineHeight: 16, fontWeight: "normal", color: "#555", width: cell.width, overflow: "break" };
  addText(option, panel.notes.join("\n"), cell.left, legendTop + legendHeight(panel, cell.width), noteStyle);
}

/** A colour bar is a narrow grid with a gradient, so that it has an axis of its own. */
function addColourBar(option, heat, { area }) {
  const gridIndex = option.grid.length;
  const stops = heat.colours.map((color, i) => ({ offset: i / (heat.colours.length - 1), color }));
  const backgroundColor = new echarts.graphic.LinearGradient(0, 1, 0, 0, stops);
  option.grid.push({ ...area, left: area.left + area.width + 12, width: 14, show: true, borderColor: "#000", backgroundColor });
  option.xAxis.push({ gridIndex, show: false });
  option.yAxis.push({ ...axisOption(heat.scale, area.height, false), gridIndex, position: "right", nameGap: labelRoom(heat.scale) });
}

function chartOption(figure, cells, width) {
  const panels = figure.panels.map((_, index) => index);
  const option = {
    animation: false,
    backgroundColor: "#fff",
    textStyle: { fontFamily: FONT },
    // The toolbox zooms to a dragged box. Its own buttons stay out of sight.
    toolbox: {
      itemSize: 0,
      showTitle: false,
      feature: { dataZoom: { filterMode: "none", xAxisIndex: panels, yAxisIndex: panels } },
    },
    title: [], grid: [], xAxis: [], yAxis: [], series: [], legend: [], dataZoom: [],
  };
  addText(option, figure.title, MARGIN, 6, { fontSize: 17, width: width - 2 * MARGIN });
  figure.panels.forEach((panel, i) => addPanel(option, panel, cells[i], i, panels.length > 1));
  figure.panels.forEach((panel, i) => heatOf(panel) && addColourBar(option, heatOf(panel), cells[i]));
  return option;
}
