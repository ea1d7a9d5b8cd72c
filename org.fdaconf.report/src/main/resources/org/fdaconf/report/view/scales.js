// Numbers, labels and look-ups along an axis.

/** A number with the digits that tell it from others a thousandth of the span away. */
function formatNumber(value, span) {
  const extra = Math.max(0, Math.floor(Math.log10(Math.abs(value) / span)));
  const rounded = Number(value.toPrecision(Math.min(15, 4 + extra)));
  return (Math.abs(rounded) < 1e-12 * span ? "0" : String(rounded)).replaceAll("-", "−");
}

/** All digits but those that rounding errors leave. */
function formatExactly(value) {
  return String(Number(value.toPrecision(14))).replaceAll("-", "−");
}

function labelAt(scale, value) {
  return scale.labels.find((label) => label.at === value)?.text;
}

/** A position as the data names it: by its label, or in full. */
function describePosition(scale, value) {
  return labelAt(scale, value) ?? formatExactly(value);
}

/** The last index of an ascending array whose element is at most the value; 0 if there is none. */
function floorIndex(ascending, value) {
  let [low, high] = [0, ascending.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    [low, high] = ascending[middle] <= value ? [middle, high] : [low, middle - 1];
  }
  return low;
}

function nearestIndex(ascending, value) {
  const below = floorIndex(ascending, value);
  return ascending[below + 1] - value < value - ascending[below] ? below + 1 : below;
}

/** The labels of the part of a scale that is shown, as densely as they fit into so many pixels. */
function ticks(scale, { min, max }, length, horizontal) {
  const room = (text) => (horizontal ? textWidth(text) + 12 : 18);
  const apart = (labels) =>
    labels.slice(1).every((b, i) => ((b.at - labels[i].at) / (max - min)) * length >= (room(labels[i].text) + room(b.text)) / 2);
  const named = scale.labels.filter(({ at }) => at >= min && at <= max).map(({ at, text }) => ({ at, text: shortened(text, horizontal ? 220 : 124) }));
  const least = ((max - min) * (horizontal ? 55 : Math.min(36, length / 5))) / length;
  for (let attempt = 0; ; attempt++) {
    const step = [1, 2, 5][attempt % 3] * 10 ** (Math.floor(Math.log10(least)) + Math.floor(attempt / 3));
    const first = Math.ceil(min / step - 1e-9);
    const multiple = (_, i) => ({ at: (first + i) * step, text: formatExactly((first + i) * step) });
    const labels = scale.labels.length
      ? named.filter((_, i) => i % (attempt + 1) === 0)
      : Array.from({ length: Math.floor(max / step + 1e-9) - first + 1 }, multiple);
    if ((scale.labels.length || step >= least) && apart(labels)) {
      return labels;
    }
  }
}

/** A plot area with the part of either scale that it shows, and the way between values and pixels. */
function viewOf(area, x, y) {
  return {
    area,
    x,
    y,
    pixel: (across, up) => [
      area.x + ((across - x.min) / (x.max - x.min)) * area.width,
      area.y + ((y.max - up) / (y.max - y.min)) * area.height,
    ],
    value: (left, top) => [
      x.min + ((left - area.x) / area.width) * (x.max - x.min),
      y.max - ((top - area.y) / area.height) * (y.max - y.min),
    ],
  };
}

const tickMarks = (d) => shape("path", { d, stroke: "#000" });

function axisBelow(scale, { area, x, pixel }) {
  const foot = area.y + area.height;
  const labels = ticks(scale, x, area.width, true).map(({ at, text }) => ({ text, left: pixel(at, 0)[0] }));
  const centred = { "text-anchor": "middle" };
  return [
    tickMarks(labels.map(({ left }) => `M${left} ${foot}v5`).join("")),
    ...labels.map(({ text, left }) => label(text, left, foot + 15, centred)),
    label(shortened(scale.title, area.width + 20, "13px"), area.x + area.width / 2, foot + 35, { ...centred, "font-size": 13 }),
  ];
}

/** `outwards` is −1 on the left of the area, and 1 on its right. */
function axisBeside(scale, { area, y, pixel }, outwards) {
  const edge = outwards < 0 ? area.x : area.x + area.width;
  const labels = ticks(scale, y, area.height, false).map(({ at, text }) => ({ text, top: pixel(0, at)[1] }));
  const transform = `translate(${edge + outwards * (labelRoom(scale) + 6)} ${area.y + area.height / 2}) rotate(-90)`;
  return [
    tickMarks(labels.map(({ top }) => `M${edge} ${top}h${5 * outwards}`).join("")),
    ...labels.map(({ text, top }) => label(text, edge + 8 * outwards, top, { "text-anchor": outwards < 0 ? "end" : "start" })),
    label(shortened(scale.title, area.height + 20, "13px"), 0, 0, { transform, "text-anchor": "middle", "font-size": 13 }),
  ];
}

/** How far a vertical axis's title must stand from it to clear the labels, also after some zoom. */
function labelRoom(scale) {
  return Math.ceil(Math.max(0, ...ticks(scale, scale, 1500, false).map(({ text }) => textWidth(text)))) + 16;
}
