// Selecting curves. Inside KNIME, the loader's `knimeSelection` shares the choice with other views.

/** How near to a curve the pointer must be, in pixels. */
const REACH = 6;

const selectedRows = new Set();

const selectable = (series) => series.mark.rows?.length > 0;

function distanceToPiece([x, y], [x0, y0], [x1, y1]) {
  const along = ((x - x0) * (x1 - x0) + (y - y0) * (y1 - y0)) / ((x1 - x0) ** 2 + (y1 - y0) ** 2);
  const share = Math.max(0, Math.min(1, along || 0));
  return Math.hypot(x - x0 - share * (x1 - x0), y - y0 - share * (y1 - y0));
}

/** The row of the visible curve nearest to the pointer; undefined if none is within reach. */
function rowAt({ view, visible, pointer }) {
  const [x] = view.value(...pointer);
  let nearest = { distance: REACH };
  for (const { mark } of visible.filter(selectable)) {
    const first = Math.max(0, Math.min(floorIndex(mark.x, x), mark.x.length - 2));
    mark.curves.forEach((y, curve) => {
      const ends = [first, first + 1].map((i) => view.pixel(mark.x[i], y[i] ?? NaN));
      const distance = distanceToPiece(pointer, ...ends);
      nearest = distance < nearest.distance ? { distance, row: mark.rows[curve] } : nearest;
    });
  }
  return nearest.row;
}

/** `mode` is KNIME's: REPLACE, ADD or REMOVE. */
function changeSelection(mode, rows) {
  if (mode === "REPLACE") {
    selectedRows.clear();
  }
  rows.forEach((row) => (mode === "REMOVE" ? selectedRows.delete(row) : selectedRows.add(row)));
}

/** A click selects one curve, or none. With a modifier key, it adds that curve or takes it out. */
function selectByClick(row, event) {
  const keep = event.ctrlKey || event.metaKey || event.shiftKey;
  const mode = keep ? (selectedRows.has(row) ? "REMOVE" : "ADD") : "REPLACE";
  const rows = row === undefined ? [] : [row];
  changeSelection(mode, rows);
  window.knimeSelection?.publish(mode, rows);
}
