// Starts the view, and answers its buttons.

const { figure, warnings } = JSON.parse(document.getElementById("data").textContent);
const frame = document.getElementById("chart");
frame.setAttribute("aria-label", figure.title || figure.panels.map((panel) => panel.title).join("; "));

const listItems = (sentences) => sentences.map((sentence) => element("li", sentence));
const shownInChart = figure.panels.flatMap((panel) => panel.notes);
document.getElementById("findings").append(...listItems(figure.findings));
document.getElementById("warnings").append(...listItems(warnings.filter((w) => !shownInChart.includes(w))));

// A frame that is not yet visible has no size; it is drawn again when it gets one.
const chart = echarts.init(frame, null, { renderer: "svg", width: 600, height: 400 });
const hiddenNames = new Set();
let cells = [];

/** Draws everything anew, which also undoes the zoom. */
function draw() {
  const footer = document.querySelector("footer");
  // A line is spare, since longer numbers may wrap.
  footer.style.minHeight = `${readingHeight(figure) + LINE_HEIGHT}px`;
  const width = window.reportSize?.width ?? Math.max(frame.clientWidth, 300);
  frame.style.minHeight = `${place(figure, width, innerHeight).leastHeight}px`;
  const height = window.reportSize?.height ?? frame.clientHeight;
  const placed = place(figure, width, height);
  cells = placed.cells;
  chart.resize({ width, height: Math.max(height, placed.leastHeight) });
  const option = chartOption(figure, cells, width);
  option.legend.forEach((legend) => (legend.selected = Object.fromEntries([...hiddenNames].map((name) => [name, false]))));
  chart.setOption(option, { notMerge: true });
  chart.dispatchAction({ type: "takeGlobalCursor", key: "dataZoomSelect", dataZoomSelectActive: true });
}

function download() {
  const svg = new XMLSerializer().serializeToString(frame.querySelector("svg"));
  const link = element("a");
  link.href = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
  link.download = "plot.svg";
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

/** Draws the series anew, and keeps the zoom. */
function showSelection() {
  chart.setOption({ series: chartOption(figure, cells, chart.getWidth()).series });
}

function selectOnRelease(press) {
  const onRelease = (event) => {
    const place = pointedAt(chart, figure, hiddenNames, event);
    const dragged = Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) > 2;
    if (event.button === 0 && !dragged && place?.visible.some(selectable)) {
      selectByClick(rowAt(chart, place.gridIndex, place.visible, place.pointer), event);
      // Not within the click, or the zoom's box would take the new drawing for a drag.
      setTimeout(showSelection);
    }
  };
  addEventListener("mouseup", onRelease, { capture: true, once: true });
}

if (figure.panels.some((panel) => panel.series.some(selectable))) {
  document.getElementById("hint").append(" Click a curve to select it.");
  frame.addEventListener("mousedown", selectOnRelease, true);
  changeSelection("REPLACE", window.knimeSelection?.initial ?? []);
  window.knimeSelection?.listen((mode, rows) => {
    changeSelection(mode, rows);
    showSelection();
  });
}

chart.on("legendselectchanged", ({ name, selected }) => (selected[name] ? hiddenNames.delete(name) : hiddenNames.add(name)));
frame.addEventListener("mousemove", (event) => showHover(chart, figure, cells, hiddenNames, event), true);
frame.addEventListener("mouseleave", hideHover);
frame.addEventListener("wheel", hideHover, { capture: true, passive: true });
document.getElementById("reset").addEventListener("click", draw);
document.getElementById("download").addEventListener("click", download);
addEventListener("resize", draw);
draw();
