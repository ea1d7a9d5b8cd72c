// Elements of the page and of the chart. Names enter them as text only, never as markup.

const FONT = 'Arial, "Liberation Sans", Helvetica, sans-serif';
const ruler = document.createElement("canvas").getContext("2d");

function element(tag, ...content) {
  const node = document.createElement(tag);
  node.append(...content);
  return node;
}

function shape(tag, attributes, ...content) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  Object.entries(attributes).forEach(([name, value]) => value !== undefined && node.setAttribute(name, value));
  node.append(...content);
  return node;
}

function textWidth(text, font = "12px") {
  ruler.font = `${font} ${FONT}`;
  return ruler.measureText(text).width;
}

function shortened(text, width, font) {
  const letters = [...text];
  let kept = text;
  while (letters.length > 1 && textWidth(kept, font) > width) {
    letters.pop();
    kept = letters.join("") + "…";
  }
  return kept;
}

function wrapped(text, width) {
  const lines = [];
  for (const word of text.split(" ")) {
    const fits = lines.length > 0 && textWidth(`${lines.at(-1)} ${word}`) <= width;
    lines.push(fits ? `${lines.pop()} ${word}` : shortened(word, width));
  }
  return lines;
}

/** One line of text, whose middle is at the height y. */
const label = (text, x, y, attributes = {}) => shape("text", { x, y, dy: "0.35em", ...attributes }, text);

const frameOf = ({ x, y, width, height }, fill = "none") => shape("rect", { x, y, width, height, fill, stroke: "#000" });
