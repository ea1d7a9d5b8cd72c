// Starts the view, and answers its buttons.

const { figure, warnings } = JSON.parse(document.getElementById("data").textContent);
const frame = document.getElementById("chart");
frame.setAttribute("aria-label", figure.title || figure.panels.map((panel) => panel.title).join("; "));

const listItems = (sentences) => sentences.map((sentence) => element("li", sentence));
const shownInChart = figure.panels.flatMap((panel) => panel.notes);
document.getElementById("findings").append(...listItems(figure.findings));
document.getElementById("warnings").append(...listItems(warnings.filter((w) => !shownInChart.includes(w))));

const chart = { frame, figure, hiddenNames: new Set(), cells: [], views: [] };
frame.chart = chart;

/** Lays everything out anew, which also undoes the zoom. A frame that is not yet visible has no size. */
function draw() {
  const footer = document.querySelector("footer");
  // A line is spare, since longer numbers may wrap.
  footer.style.minHeight = `${readingHeight(figure) + LINE_HEIGHT}px`;
  chart.width = window.reportSize?.width ?? Math.max(frame.clientWidth, 300);
  frame.style.minHeight = `${place(figure, chart.width, innerHeight).leastHeight}px`;
  const height = window.reportSize?.height ?? frame.clientHeight;
  const { cells, leastHeight } = place(figure, chart.width, height);
  chart.height = Math.max(height, leastHeight);
  chart.cells = cells;
  chart.views = figure.panels.map((panel, i) => viewOf(cells[i].area, panel.x, panel.y));
  paint(chart);
}

function download() {
  const svg = new XMLSerializer().serializeToString(frame.querySelector("svg"));
  const link = element("a");
  link.href = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
  link.download = "plot.svg";
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

if (figure.panels.some((panel) => panel.series.some(selectable))) {
  document.getElementById("hint").append(" Click a curve to select it.");
  changeSelection("REPLACE", window.knimeSelection?.initial ?? []);
  window.knimeSelection?.listen((mode, rows) => {
    changeSelection(mode, rows);
    paint(chart);
  });
}
frame.addEventListener("mousedown", (event) => onPress(chart, event));
frame.addEventListener("mousemove", (event) => showHover(chart, event));
frame.addEventListener("mouseleave", hideHover);
frame.addEventListener("wheel", (event) => onWheel(chart, event), { passive: false });
document.getElementById("reset").addEventListener("click", draw);
document.getElementById("download").addEventListener("click", download);
addEventListener("resize", draw);
draw();
