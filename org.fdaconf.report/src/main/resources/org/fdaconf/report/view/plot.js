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
  const width = Math.max(frame.clientWidth, 300);
  frame.style.minHeight = `${place(figure, width, innerHeight).leastHeight}px`;
  const placed = place(figure, width, frame.clientHeight);
  cells = placed.cells;
  chart.resize({ width, height: Math.max(frame.clientHeight, placed.leastHeight) });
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

chart.on("legendselectchanged", ({ name, selected }) => (selected[name] ? hiddenNames.delete(name) : hiddenNames.add(name)));
frame.addEventListener("mousemove", (event) => showHover(chart, figure, cells, hiddenNames, event), true);
frame.addEventListener("mouseleave", hideHover);
frame.addEventListener("wheel", hideHover, { capture: true, passive: true });
document.getElementById("reset").addEventListener("click", draw);
document.getElementById("download").addEventListener("click", download);
addEventListener("resize", draw);
draw();
