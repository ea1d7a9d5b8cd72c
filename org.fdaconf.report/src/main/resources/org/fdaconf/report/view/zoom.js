// The mouse in a plot area: a drag zooms to its box, the wheel around the pointer, and a click selects.

/** The part of a scale between two values; the old part where rounding errors would show. */
function narrowed(scale, old, from, to) {
  const [min, max] = [Math.max(scale.min, Math.min(from, to)), Math.min(scale.max, Math.max(from, to))];
  const least = Math.max(1e-5 * (scale.max - scale.min), 1e-11 * Math.abs(max));
  return max - min > least ? { min, max } : old;
}

function zoomTo(chart, { index, view, panel }, [x0, y0], [x1, y1]) {
  chart.views[index] = viewOf(view.area, narrowed(panel.x, view.x, x0, x1), narrowed(panel.y, view.y, y0, y1));
  paint(chart);
}

function onWheel(chart, event) {
  const place = pointedAt(chart, event);
  if (place) {
    event.preventDefault();
    hideHover();
    const { view, panel, pointer } = place;
    const [x, y] = view.value(...pointer);
    const factor = 1.2 ** Math.max(-3, Math.min(3, event.deltaY / (event.deltaMode ? 3 : 100)));
    const corner = (end) => [x + factor * (view.x[end] - x), heatOf(panel) ? y + factor * (view.y[end] - y) : view.y[end]];
    zoomTo(chart, place, corner("min"), corner("max"));
  }
}

function onPress(chart, press) {
  const place = pointedAt(chart, press);
  if (!place || press.button !== 0) {
    return;
  }
  const box = document.getElementById("box");
  const moved = (event) => [event.clientX - press.clientX, event.clientY - press.clientY];
  const onMove = (event) => {
    const [across, down] = moved(event);
    const pixels = [press.clientX + Math.min(0, across), press.clientY + Math.min(0, down), Math.abs(across), Math.abs(down)];
    ["left", "top", "width", "height"].forEach((name, i) => (box.style[name] = `${pixels[i]}px`));
    box.hidden = false;
  };
  const onRelease = (event) => {
    removeEventListener("mousemove", onMove);
    box.hidden = true;
    const { view, pointer, visible } = place;
    // A drag along one axis leaves the other alone.
    const shift = moved(event).map((pixels) => (Math.abs(pixels) > 3 ? pixels : 0));
    if (shift.some(Boolean)) {
      zoomTo(chart, place, view.value(...pointer), view.value(pointer[0] + shift[0], pointer[1] + shift[1]));
    } else if (visible.some(selectable)) {
      selectByClick(rowAt(place), event);
      paint(chart);
    }
  };
  addEventListener("mousemove", onMove);
  addEventListener("mouseup", onRelease, { once: true });
}
