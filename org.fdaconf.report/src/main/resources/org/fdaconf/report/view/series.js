// Each kind of mark as an ECharts series, with its legend key and its values on hover.

/** A screen's lines need more weight than a print's. */
const WEIGHT = 1.25;

const SELECTION_HALO = { colour: "#ffd800", width: 4.5, dashes: [] };

const LINE_KEY = "path://M0 0h26v2h-26z";
const DASHED_KEY = "path://M0 0h7v2h-7zM9.5 0h7v2h-7zM19 0h7v2h-7z";

function strokeStyle(pen, opacity = 1) {
  const lineDash = pen.dashes.length ? pen.dashes : undefined;
  return { stroke: pen.colour, fill: "none", lineWidth: WEIGHT * pen.width, lineDash, lineJoin: "round", opacity };
}

const pixels = (api, x, y) => x.map((position, i) => api.coord([position, y[i]]));
const polyline = (points, style) => ({ type: "polyline", shape: { points }, style });

/** One path for all stretches, each at least a pixel wide. */
function boxes({ mark, pen }, api, top, height) {
  const pathData = mark.from.map((from, i) => {
    const [left, right] = [from, mark.to[i]].map((x) => api.coord([x, 0])[0]);
    const width = Math.max(1, right - left);
    return `M${left} ${top}h${width}v${height}h${-width}z`;
  });
  return [{ type: "path", shape: { pathData: pathData.join("") }, style: { fill: pen.colour, opacity: pen.opacity } }];
}

const lineKey = (pen) => ({ icon: pen.dashes.length ? DASHED_KEY : LINE_KEY, itemStyle: { color: pen.colour } });

function boxKey(pen, opacity) {
  const color = echarts.color.modifyAlpha(pen.colour, Math.max(opacity, 0.01));
  const borderType = pen.dashes.length ? pen.dashes : "solid";
  return { icon: "rect", itemStyle: { color, borderColor: pen.colour, borderWidth: pen.width, borderType } };
}

/**
 * By kind of mark: `draw` gives its elements, `layer` their depth, `key` its legend key, and
 * `values` the numbers at one of its points.
 */
const KINDS = {
  Heat: { layer: 0, draw: ({ mark }, api, area) => [heatElement(mark, area, api)] },
  Shade: {
    layer: 0,
    key: (pen) => ({ icon: "rect", itemStyle: { color: pen.colour, borderColor: "#999", borderWidth: 1 } }),
    draw: (series, api, area) => boxes(series, api, area.y, area.height),
  },
  Area: {
    layer: 1,
    key: (pen) => boxKey(pen, 0),
    values: (mark, i) => [mark.lower[i], mark.upper[i]].filter((limit) => limit !== undefined),
    draw: (series, api, area, panel) => areaElements(series, heatOf(panel).cells, area, api),
  },
  Bundle: {
    layer: 1,
    key: (pen) => ({ icon: LINE_KEY, itemStyle: { color: pen.colour, opacity: 0.4 } }),
    draw({ mark, pen }, api) {
      const line = (y, style) => polyline(pixels(api, mark.x, y), style);
      const chosen = mark.curves.filter((_, i) => selectedRows.has(mark.rows?.[i]));
      return [
        ...mark.curves.map((y) => line(y, strokeStyle(pen, pen.opacity))),
        ...chosen.flatMap((y) => [line(y, strokeStyle(SELECTION_HALO)), line(y, strokeStyle({ ...pen, width: 1.4 }))]),
      ];
    },
  },
  Ribbon: {
    layer: 1,
    key: (pen) => boxKey(pen, pen.opacity),
    values: (mark, i) => [mark.lower[i], mark.upper[i]],
    draw({ mark, pen }, api) {
      const edges = [mark.lower, mark.upper].map((y) => pixels(api, mark.x, y));
      const points = [...edges[0], ...[...edges[1]].reverse()];
      const fill = { type: "polygon", shape: { points }, style: { fill: pen.colour, opacity: pen.opacity } };
      return [fill, ...edges.map((edge) => polyline(edge, strokeStyle(pen)))];
    },
  },
  Bound: {
    layer: 1,
    key: (pen) => boxKey(pen, pen.opacity),
    values: (mark, i) => [mark.y[i]],
    draw({ mark, pen }, api, area) {
      const limit = pixels(api, mark.x, mark.y);
      const edge = mark.upper ? area.y + area.height : area.y;
      const points = [...limit, [limit.at(-1)[0], edge], [limit[0][0], edge]];
      const fill = { type: "polygon", shape: { points }, style: { fill: pen.colour, opacity: pen.opacity } };
      return [fill, polyline(limit, strokeStyle(pen))];
    },
  },
  Bars: {
    layer: 2,
    draw(series, api, area) {
      const pitch = Math.min(0.025, 0.25 / series.mark.rows) * area.height;
      return boxes(series, api, area.y + area.height - (series.mark.row + 1.05) * pitch, 0.6 * pitch);
    },
  },
  Rule: {
    layer: 2,
    key: lineKey,
    draw: ({ mark, pen }, api, area, { x }) => [polyline(pixels(api, [x.min, x.max], [mark.y, mark.y]), strokeStyle(pen))],
  },
  Line: {
    layer: 3,
    key: lineKey,
    values: (mark, i) => [mark.y[i]],
    draw: ({ mark, pen }, api) => [polyline(pixels(api, mark.x, mark.y), strokeStyle(pen))],
  },
  Intervals: {
    layer: 3,
    key: (pen, mark) => ({ icon: mark.stressed ? "diamond" : "circle", itemStyle: { color: pen.colour } }),
    values: (mark, i) => [mark.centre[i] - mark.radius[i], mark.centre[i] + mark.radius[i], mark.centre[i]],
    draw: ({ mark, pen }, api) =>
      mark.x.flatMap((position, i) => {
        const [[x, low], [, high], [, y]] = KINDS.Intervals.values(mark, i).map((v) => api.coord([position, v]));
        const whisker = `M${x - 4} ${low}h8M${x} ${low}V${high}M${x - 4} ${high}h8`;
        const centre = mark.stressed
          ? { type: "polygon", shape: { points: [[x - 6, y], [x, y - 6], [x + 6, y], [x, y + 6]] } }
          : { type: "circle", shape: { cx: x, cy: y, r: 4 } };
        return [
          { type: "path", shape: { pathData: whisker }, style: strokeStyle(pen) },
          { ...centre, style: { fill: pen.colour } },
        ];
      }),
  },
};

function heatOf(panel) {
  return panel.series.find((series) => series.kind === "Heat")?.mark;
}

function seriesOption(series, panel, index) {
  return {
    type: "custom",
    name: series.name || undefined,
    xAxisIndex: index,
    yAxisIndex: index,
    z: KINDS[series.kind].layer,
    clip: true,
    silent: true,
    data: [[panel.x.min, panel.y.min]],
    renderItem: ({ coordSys }, api) => ({
      type: "group",
      children: KINDS[series.kind].draw(series, api, coordSys, panel),
    }),
  };
}

/** The first series of each name. */
function legendSeries(panel) {
  return panel.series.filter(({ name }, i, all) => name && all.findIndex((other) => other.name === name) === i);
}
