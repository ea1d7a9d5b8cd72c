// Heat maps. The cells are one image, because an SVG of 100,000 rectangles is too slow to zoom.

const DOT_SPACING = 9;
const GAP_COLOUR = [228, 224, 240, 255];

/** The index of the cell that holds a point. */
function cellAt(cells, x, y) {
  const column = Math.min(floorIndex(cells.xEdges, x), cells.x.length - 1);
  const row = Math.min(floorIndex(cells.yEdges, y), cells.y.length - 1);
  return { column, row, index: column * cells.y.length + row };
}

/** Calls back with the cell under each point of a lattice over the visible plot area. */
function forEachSample(cells, { area, value }, spacing, action) {
  const along = (edges, length, at) =>
    Array.from({ length: Math.round(length / spacing) }, (_, step) =>
      Math.min(floorIndex(edges, at((step + 0.5) * spacing)), edges.length - 2),
    );
  const columns = along(cells.xEdges, area.width, (offset) => value(area.x + offset, 0)[0]);
  const rows = along(cells.yEdges, area.height, (offset) => value(0, area.y + offset)[1]);
  rows.forEach((row, y) => columns.forEach((column, x) => action(x, y, column * cells.y.length + row)));
}

/** Red, green and blue at a share of the way through evenly spaced colours. */
function mixed(colours, share) {
  const place = share * (colours.length - 1);
  const index = Math.min(Math.floor(place), colours.length - 2);
  const channel = (colour, i) => parseInt(colour.slice(i, i + 2), 16);
  return [1, 3, 5].map((i) => (index + 1 - place) * channel(colours[index], i) + (place - index) * channel(colours[index + 1], i));
}

function heatImage(heat, view) {
  const palette = Array.from({ length: 256 }, (_, i) => [...mixed(heat.colours, i / 255), 255]);
  const { width, height } = view.area;
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const image = new ImageData(width, height);
  forEachSample(heat.cells, view, 1, (x, y, cell) => {
    const share = (heat.values[cell] - heat.scale.min) / (heat.scale.max - heat.scale.min);
    const colour = palette[Math.max(0, Math.min(255, Math.round(255 * share)))];
    image.data.set(heat.values[cell] === null ? GAP_COLOUR : colour, 4 * (y * width + x));
  });
  canvas.getContext("2d").putImageData(image, 0, 0);
  const picture = shape("image", view.area);
  picture.setAttributeNS("http://www.w3.org/1999/xlink", "xlink:href", canvas.toDataURL());
  return picture;
}

function areaPaths({ mark, pen }, view, cells) {
  let outline = "";
  for (let i = 0; i < mark.outline.length; i += 2) {
    outline += (i % 4 ? "L" : "M") + view.pixel(mark.outline[i], mark.outline[i + 1]);
  }
  let dots = "";
  forEachSample(cells, view, DOT_SPACING, (x, y, cell) => {
    if (mark.dotted && mark.inside[cell] === "1") {
      dots += `M${view.area.x + (x + 0.5) * DOT_SPACING} ${view.area.y + (y + 0.5) * DOT_SPACING}h1.4`;
    }
  });
  return [stroke(outline, pen), stroke(dots, { ...pen, dashes: [] })];
}

function colourBar({ colours, scale }, beside, id) {
  const area = { ...beside, x: beside.x + beside.width + 12, width: 14 };
  const stops = colours.map((colour, i) => shape("stop", { offset: i / (colours.length - 1), "stop-color": colour }));
  return [
    shape("linearGradient", { id, x1: 0, y1: 1, x2: 0, y2: 0 }, ...stops),
    frameOf(area, `url(#${id})`),
    ...axisBeside(scale, viewOf(area, scale, scale), 1),
  ];
}
