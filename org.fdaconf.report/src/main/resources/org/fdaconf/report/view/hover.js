// The values under the pointer. Names enter the page as text only, never as markup.

function element(tag, ...content) {
  const node = document.createElement(tag);
  node.append(...content);
  return node;
}

function describeValues(series, index, span) {
  const [first, second, centre] = KINDS[series.kind].values(series.mark, index).map((v) => formatNumber(v, span));
  const range = second === undefined ? first : `${first} to ${second}`;
  return centre === undefined ? range : `${centre} (${range})`;
}

/** What the visible series hold at the data point nearest to x; null if none is visible. */
function readCurves(panel, visible, x) {
  const found = visible
    .map((series) => ({ series, index: nearestIndex(series.mark.x, x) }))
    .map((point) => ({ ...point, at: point.series.mark.x[point.index] }));
  if (found.length === 0) {
    return null;
  }
  const { at } = found.reduce((a, b) => (Math.abs(b.at - x) < Math.abs(a.at - x) ? b : a));
  const rows = found
    .filter((point) => point.at === at || point.series.kind !== "Intervals")
    .map((point) => ({
      series: point.series,
      value:
        describeValues(point.series, point.index, panel.y.max - panel.y.min) +
        (point.at === at ? "" : ` (at ${describePosition(panel.x, point.at)})`),
    }));
  return { at, heading: `${panel.x.title}: ${describePosition(panel.x, at)}`, rows };
}

function readSurface(panel, visible, x, y) {
  const { cells, values, scale } = heatOf(panel);
  const { column, row, index } = cellAt(cells, x, y);
  const span = scale.max - scale.min;
  const place = (axis, position) => `${axis.title}: ${describePosition(axis, position)}`;
  return {
    at: cells.x[column],
    heading: `${place(panel.x, cells.x[column])}, ${place(panel.y, cells.y[row])}`,
    rows: [
      { series: { ...panel.series[0], name: scale.title }, value: formatNumber(values[index], span) },
      ...visible.map((series) => ({ series, value: describeValues(series, index, span) })),
    ],
  };
}

function hideHover() {
  document.getElementById("tooltip").hidden = true;
  document.getElementById("crosshair").hidden = true;
}

function showHover(chart, figure, cells, hiddenNames, event) {
  hideHover();
  const frame = chart.getDom().getBoundingClientRect();
  const pointer = [event.clientX - frame.left, event.clientY - frame.top];
  const gridIndex = figure.panels.findIndex((_, index) => chart.containPixel({ gridIndex: index }, pointer));
  if (gridIndex < 0 || event.buttons) {
    return;
  }
  const panel = figure.panels[gridIndex];
  const [x, y] = chart.convertFromPixel({ gridIndex }, pointer);
  const visible = panel.series.filter((series) => KINDS[series.kind].values && !hiddenNames.has(series.name));
  const reading = heatOf(panel) ? readSurface(panel, visible, x, y) : readCurves(panel, visible, x);
  if (!reading) {
    return;
  }

  const tooltip = document.getElementById("tooltip");
  const rows = reading.rows.map(({ series, value }) => {
    const row = element("div", element("span", series.name), element("b", value));
    row.style.borderColor = series.pen.colour;
    return row;
  });
  tooltip.replaceChildren(element("strong", reading.heading), ...rows);
  tooltip.hidden = false;
  const beside = (at, size, room) => `${Math.max(0, at + 14 + size > room ? at - 14 - size : at + 14)}px`;
  tooltip.style.left = beside(event.clientX, tooltip.offsetWidth, innerWidth);
  tooltip.style.top = beside(event.clientY, tooltip.offsetHeight, innerHeight);

  const { area } = cells[gridIndex];
  const [left] = chart.convertToPixel({ gridIndex }, [reading.at, y]);
  const crosshair = document.getElementById("crosshair");
  crosshair.hidden = left < area.left - 1 || left > area.left + area.width + 1;
  Object.assign(crosshair.style, { left: `${frame.left + left}px`, top: `${frame.top + area.top}px`, height: `${area.height}px` });
}
