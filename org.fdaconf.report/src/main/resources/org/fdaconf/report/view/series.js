// Each kind of mark as SVG, with its legend key and its values on hover. A value of null is a gap.

/** A screen's lines need more weight than a print's. */
const WEIGHT = 1.25;
const SELECTION_HALO = { colour: "#ffd800", width: 4.5, dashes: [] };
const KEY_WIDTH = 26;

const inked = (pen, opacity = 1) => ({
  fill: "none",
  stroke: pen.colour,
  "stroke-width": WEIGHT * pen.width,
  "stroke-dasharray": pen.dashes.join(" ") || undefined,
  "stroke-linejoin": "round",
  "stroke-opacity": opacity,
});
const stroke = (d, pen, opacity) => shape("path", { d, ...inked(pen, opacity) });
const fill = (d, pen) => shape("path", { d, fill: pen.colour, "fill-opacity": pen.opacity });

/** The pixels of each stretch between gaps. A value between two gaps becomes a short dash. */
function pieces(view, x, y) {
  const all = [[]];
  x.forEach((position, i) => (y[i] === null ? all.push([]) : all.at(-1).push(view.pixel(position, y[i]))));
  return all
    .filter((piece) => piece.length > 0)
    .map((piece) => (piece.length > 1 ? piece : [-2, 2].map((shift) => [piece[0][0] + shift, piece[0][1]])));
}

const pathOf = (lines) => lines.map((line) => "M" + line.map(([x, y]) => `${x.toFixed(2)} ${y.toFixed(2)}`).join("L")).join("");
const curve = (view, x, y, pen, opacity) => stroke(pathOf(pieces(view, x, y)), pen, opacity);

function between(view, x, first, second, pen) {
  const shared = (own, other) => pieces(view, x, own.map((value, i) => (other[i] === null ? null : value)));
  const back = shared(second, first);
  return fill(pathOf(shared(first, second).map((piece, i) => [...piece, ...back[i].reverse()])), pen);
}

/** One path for all stretches, each at least a pixel wide. */
function boxes({ mark, pen }, view, top, height) {
  const box = (from, i) => {
    const [left, right] = [from, mark.to[i]].map((x) => view.pixel(x, 0)[0]);
    return `M${left} ${top}H${Math.max(right, left + 1)}v${height}H${left}z`;
  };
  return [fill(mark.from.map(box).join(""), pen)];
}

function marker(mark, pen, x, y) {
  return mark.stressed
    ? shape("polygon", { points: [x - 6, y, x, y - 6, x + 6, y, x, y + 6], fill: pen.colour })
    : shape("circle", { cx: x, cy: y, r: 4, fill: pen.colour });
}

const lineKey = (pen) => shape("line", { x2: KEY_WIDTH, ...inked(pen, Math.max(0.5, pen.opacity)) });
const boxKey = (pen, opacity = pen.opacity) =>
  shape("rect", { y: -6, width: KEY_WIDTH, height: 12, ...inked(pen), fill: pen.colour, "fill-opacity": opacity });

/**
 * By kind of mark: `draw` gives its elements, `layer` their depth, `key` its legend key, and
 * `values` the numbers at one of its points.
 */
const KINDS = {
  Heat: { layer: 0, draw: ({ mark }, view) => [heatImage(mark, view)] },
  Shade: { layer: 0, key: ({ pen }) => boxKey(pen), draw: (series, view) => boxes(series, view, view.area.y, view.area.height) },
  Area: {
    layer: 1,
    key: ({ pen }) => boxKey(pen, 0),
    values: (mark, i) => [mark.lower[i], mark.upper[i]].filter((limit) => limit !== undefined),
    draw: (series, view, panel) => areaPaths(series, view, heatOf(panel).cells),
  },
  Bundle: {
    layer: 1,
    draw({ mark, pen }, view) {
      const chosen = mark.curves.filter((_, i) => selectedRows.has(mark.rows?.[i]));
      return [
        ...mark.curves.map((y) => curve(view, mark.x, y, pen, pen.opacity)),
        ...chosen.flatMap((y) => [curve(view, mark.x, y, SELECTION_HALO), curve(view, mark.x, y, { ...pen, width: 1.4 })]),
      ];
    },
  },
  Ribbon: {
    layer: 1,
    key: ({ pen }) => boxKey(pen),
    values: (mark, i) => [mark.lower[i], mark.upper[i]],
    draw: ({ mark: { x, lower, upper }, pen }, view) => [
      between(view, x, lower, upper, pen),
      ...[lower, upper].map((edge) => curve(view, x, edge, pen)),
    ],
  },
  Bound: {
    layer: 1,
    key: ({ pen }) => boxKey(pen),
    values: (mark, i) => [mark.y[i]],
    draw: ({ mark: { x, y, upper }, pen }, view, panel) => [
      between(view, x, y, x.map(() => (upper ? panel.y.min : panel.y.max)), pen),
      curve(view, x, y, pen),
    ],
  },
  Bars: {
    layer: 2,
    key: ({ pen }) => boxKey(pen),
    draw(series, view) {
      const { y, height } = view.area;
      const pitch = Math.min(0.025, 0.25 / series.mark.rows) * height;
      return boxes(series, view, y + height - (series.mark.row + 1.05) * pitch, 0.6 * pitch);
    },
  },
  Rule: { layer: 2, draw: ({ mark, pen }, view) => [curve(view, [view.x.min, view.x.max], [mark.y, mark.y], pen)] },
  Line: {
    layer: 3,
    values: (mark, i) => [mark.y[i]],
    draw: ({ mark, pen }, view) => [curve(view, mark.x, mark.y, pen, pen.opacity)],
  },
  Intervals: {
    layer: 3,
    key: ({ mark, pen }) => marker(mark, pen, KEY_WIDTH / 2, 0),
    values: (mark, i) => [mark.centre[i] - mark.radius[i], mark.centre[i] + mark.radius[i], mark.centre[i]],
    draw: ({ mark, pen }, view) =>
      mark.x.flatMap((position, i) => {
        const [[x, low], [, high], [, y]] = KINDS.Intervals.values(mark, i).map((value) => view.pixel(position, value));
        return [stroke(`M${x - 4} ${low}h8M${x} ${low}V${high}M${x - 4} ${high}h8`, pen), marker(mark, pen, x, y)];
      }),
  },
};

const keyOf = (series) => KINDS[series.kind].key?.(series) ?? lineKey(series.pen);
const heatOf = (panel) => panel.series.find((series) => series.kind === "Heat")?.mark;
const visibleSeries = (chart, panel) => panel.series.filter(({ name }) => !chart.hiddenNames.has(name));
