// Heat maps. The cells are one image, because an SVG of 100,000 rectangles is too slow to zoom.

const DOT_SPACING = 9;

/** The index of the cell that holds a point. */
function cellAt(cells, x, y) {
  const column = Math.min(floorIndex(cells.xEdges, x), cells.x.length - 1);
  const row = Math.min(floorIndex(cells.yEdges, y), cells.y.length - 1);
  return { column, row, index: column * cells.y.length + row };
}

/** Calls back with the cell under each point of a lattice over the visible plot area. */
function forEachSample(cells, area, api, spacing, action) {
  const [left, top] = api.coord([cells.xEdges[0], cells.yEdges.at(-1)]);
  const [right, bottom] = api.coord([cells.xEdges.at(-1), cells.yEdges[0]]);
  const along = (edges, start, length, first, last) =>
    Array.from({ length: Math.round(length / spacing) }, (_, step) => {
      const share = (start + (step + 0.5) * spacing - first) / (last - first);
      return Math.min(floorIndex(edges, edges[0] + share * (edges.at(-1) - edges[0])), edges.length - 2);
    });
  const columns = along(cells.xEdges, area.x, area.width, left, right);
  const rows = along(cells.yEdges, area.y, area.height, bottom, top);
  rows.forEach((row, y) => columns.forEach((column, x) => action(x, y, column * cells.y.length + row)));
}

function heatElement(heat, area, api) {
  const palette = Array.from({ length: 256 }, (_, i) => echarts.color.parse(echarts.color.lerp(i / 255, heat.colours)));
  const canvas = Object.assign(document.createElement("canvas"), { width: area.width, height: area.height });
  const image = new ImageData(area.width, area.height);
  forEachSample(heat.cells, area, api, 1, (x, y, cell) => {
    const share = (heat.values[cell] - heat.scale.min) / (heat.scale.max - heat.scale.min);
    const [red, green, blue] = palette[Math.max(0, Math.min(255, Math.round(255 * share)))];
    image.data.set([red, green, blue, 255], 4 * (y * area.width + x));
  });
  canvas.getContext("2d").putImageData(image, 0, 0);
  const { x, y, width, height } = area;
  return { type: "image", style: { image: canvas.toDataURL(), x, y, width, height } };
}

function areaElements({ mark, pen }, cells, area, api) {
  let outline = "";
  for (let i = 0; i < mark.outline.length; i += 2) {
    outline += (i % 4 ? "L" : "M") + api.coord([mark.outline[i], mark.outline[i + 1]]).join(" ");
  }
  let dots = "";
  forEachSample(cells, area, api, DOT_SPACING, (x, y, cell) => {
    if (mark.dotted && mark.inside[cell] === "1") {
      dots += `M${area.x + (x + 0.5) * DOT_SPACING} ${area.y + (y + 0.5) * DOT_SPACING}h1.4`;
    }
  });
  return [outline, dots].map((pathData, i) => ({
    type: "path",
    shape: { pathData: pathData || "M0 0" },
    style: strokeStyle(i ? { ...pen, dashes: [] } : pen),
  }));
}
