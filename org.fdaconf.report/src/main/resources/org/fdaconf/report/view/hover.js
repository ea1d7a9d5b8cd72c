// The values under the pointer. 

function describeValues(series, index, span) {
  if (KINDS[series.kind].values(series.mark, index).includes(null)) {
    return "none";
  }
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
      { series: { ...panel.series[0], name: scale.title }, value: values[index] === null ? "none" : formatNumber(values[index], span) },
      ...visible.map((series) => ({ series, value: describeValues(series, index, span) })),
    ],
  };
}

function hideHover() {
  document.getElementById("tooltip").hidden = true;
  document.getElementById("crosshair").hidden = true;
}

/** The panel under the pointer with its visible series; null outside the panels. */
function pointedAt(chart, event) {
  const frame = chart.frame.getBoundingClientRect();
  const pointer = [event.clientX - frame.left, event.clientY - frame.top];
  const within = (value, start, length) => value >= start && value <= start + length;
  const index = chart.views.findIndex(({ area }) => within(pointer[0], area.x, area.width) && within(pointer[1], area.y, area.height));
  const panel = chart.figure.panels[index];
  return panel ? { frame, pointer, index, view: chart.views[index], panel, visible: visibleSeries(chart, panel) } : null;
}

function read(panel, visible, x, y) {
  const withValues = visible.filter((series) => KINDS[series.kind].values);
  return heatOf(panel) ? readSurface(panel, withValues, x, y) : readCurves(panel, withValues, x);
}

function showReading(reading, row) {
  const tooltip = document.getElementById("tooltip");
  const entries = reading.rows.map(({ series, value }) => {
    const entry = element("div", element("span", series.name), element("b", value));
    entry.style.borderColor = series.pen.colour;
    return entry;
  });
  const curve = row === undefined ? [] : [element("div", element("span", "Curve"), element("b", row))];
  tooltip.replaceChildren(element("strong", reading.heading), ...entries, ...curve);
  tooltip.hidden = false;
  return tooltip;
}

/** The values stand in the footer, where they hide nothing. This is the height that they need. */
function readingHeight(figure) {
  const heights = figure.panels.map((panel) => {
    const reading = read(panel, panel.series, (panel.x.min + panel.x.max) / 2, (panel.y.min + panel.y.max) / 2);
    if (!reading) {
      return 0;
    }
    const tooltip = showReading(reading, panel.series.find(selectable)?.mark.rows[0]);
    return tooltip.lastChild.offsetTop + tooltip.lastChild.offsetHeight;
  });
  hideHover();
  return Math.max(0, ...heights);
}

function showHover(chart, event) {
  hideHover();
  const place = pointedAt(chart, event);
  const reading = place && !event.buttons && read(place.panel, place.visible, ...place.view.value(...place.pointer));
  if (!reading) {
    return;
  }
  showReading(reading, rowAt(place));
  const { frame, view } = place;
  const [left] = view.pixel(reading.at, 0);
  const crosshair = document.getElementById("crosshair");
  crosshair.hidden = left < view.area.x - 1 || left > view.area.x + view.area.width + 1;
  Object.assign(crosshair.style, { left: `${frame.left + left}px`, top: `${frame.top + view.area.y}px`, height: `${view.area.height}px` });
}
