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

function axisOption(scale, length, horizontal) {
  const labelled = scale.labels.length > 0 && scale.labels.every((label) => Number.isInteger(label.at));
  const line = { show: true, onZero: false, lineStyle: { color: "#000" } };
  return {
    type: "value",
    min: scale.min,
    max: scale.max,
    minInterval: labelled ? 1 : 0,
    splitNumber: Math.max(2, Math.round(length / (horizontal && !labelled ? 80 : 50))),
    name: scale.title,
    nameLocation: "middle",
    nameTextStyle: { color: "#000", fontSize: 13 },
    nameTruncate: { maxWidth: length + 20 },
    axisLine: line,
    axisTick: line,
    splitLine: { show: false },
    axisLabel: {
      color: "#000",
      margin: horizontal ? 11 : 8,
      hideOverlap: true,
      // An axis ends where the data or the zoom does, seldom at a round number.
      showMinLabel: labelled,
      showMaxLabel: labelled,
      formatter: (value) => (labelled ? (labelAt(scale, value) ?? "") : formatExactly(value)),
    },
  };
}
