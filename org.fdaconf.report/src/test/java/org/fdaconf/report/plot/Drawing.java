package org.fdaconf.report.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** A picture as a reader meets it: its words, and its shapes measured against its own axes. */
final class Drawing {
  private static final Pattern PAIR = Pattern.compile("(-?[\\d.]+)[ ,](-?[\\d.]+)");

  private final Plot plot;
  private final Element root;

  Drawing(Plot plot) {
    this.plot = plot;
    try {
      root =
          DocumentBuilderFactory.newDefaultNSInstance()
              .newDocumentBuilder()
              .parse(new InputSource(new StringReader(plot.svg())))
              .getDocumentElement();
    } catch (IOException | SAXException | ParserConfigurationException e) {
      throw new AssertionError("The SVG is not well-formed", e);
    }
  }

  Element root() {
    return root;
  }

  List<String> texts() {
    return elements("text").map(Node::getTextContent).toList();
  }

  /** All lettering, with wrapped lines joined again. */
  String prose() {
    return String.join(" ", texts());
  }

  Stream<Element> elements(String tag) {
    NodeList found = root.getElementsByTagName(tag);
    return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i));
  }

  /** The lines of one colour inside the plot areas. */
  List<List<Point2D>> lines(String colour) {
    return marks(colour)
        .filter(path -> path.getAttribute("fill").equals("none"))
        .map(Drawing::points)
        .toList();
  }

  /** The filled shapes of one colour inside the plot areas. */
  List<List<Point2D>> fills(String colour) {
    return marks(colour)
        .filter(path -> !path.getAttribute("fill").equals("none"))
        .map(Drawing::points)
        .toList();
  }

  /** The straight pieces, two points each, of the paths drawn with that width. */
  List<Point2D> outline(String width) {
    return elements("path")
        .filter(path -> inherited(path, "stroke-width").equals(width))
        .flatMap(path -> points(path).stream())
        .toList();
  }

  /** The axes of the first panel, read from its first two ticks and their labels. */
  Ruler ruler() {
    List<Element> ticks =
        elements("path")
            .filter(
                path -> !path.hasAttribute("clip-path") && path.getAttribute("fill").equals("none"))
            .filter(path -> inherited(path, "stroke-width").equals("0.8"))
            // A colour bar's ticks, which are level, come before those of the horizontal axis.
            .dropWhile(path -> points(path).get(0).getX() != points(path).get(1).getX())
            .toList();
    return new Ruler(line(ticks.get(0), true), line(ticks.get(1), false));
  }

  /** The PNG's colour at a point of the first panel. */
  Color colourAt(double x, double y) {
    BufferedImage image = png(plot);
    double zoom = image.getWidth() / Double.parseDouble(root.getAttribute("viewBox").split(" ")[2]);
    Ruler ruler = ruler();
    return new Color(
        image.getRGB((int) (zoom * ruler.x().pixel(x)), (int) (zoom * ruler.y().pixel(y))));
  }

  static BufferedImage png(Plot plot) {
    try {
      return ImageIO.read(new ByteArrayInputStream(plot.png()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  record Ruler(Linear x, Linear y) {
    double[] xs(List<Point2D> points) {
      return points.stream().mapToDouble(point -> x.value(point.getX())).toArray();
    }

    double[] ys(List<Point2D> points) {
      return points.stream().mapToDouble(point -> y.value(point.getY())).toArray();
    }
  }

  record Linear(double firstPixel, double firstValue, double slope) {
    double value(double pixel) {
      return firstValue + (pixel - firstPixel) * slope;
    }

    double pixel(double value) {
      return firstPixel + (value - firstValue) / slope;
    }
  }

  /** An axis's labels are drawn just before its ticks. */
  private Linear line(Element ticks, boolean horizontal) {
    List<Point2D> ends = points(ticks);
    List<Element> all = elements("*").toList();
    List<Double> values = new ArrayList<>();
    for (int i = all.indexOf(ticks) - 1; ; i--) {
      String text = all.get(i).getTextContent().replace('−', '-');
      if (!all.get(i).getTagName().equals("g")) {
        if (!text.matches("-?[\\d.]+(e-?\\d+)?")) {
          break;
        }
        values.add(0, Double.valueOf(text));
      }
    }
    assertThat(values).as("numbers on an axis").hasSizeGreaterThan(1);
    double first = horizontal ? ends.get(0).getX() : ends.get(0).getY();
    double second = horizontal ? ends.get(2).getX() : ends.get(2).getY();
    return new Linear(first, values.get(0), (values.get(1) - values.get(0)) / (second - first));
  }

  private Stream<Element> marks(String colour) {
    Color wanted = Color.decode(colour);
    String rgb =
        wanted.equals(Color.BLACK)
            ? "black"
            : "rgb(" + wanted.getRed() + "," + wanted.getGreen() + "," + wanted.getBlue() + ")";
    return elements("path")
        .filter(path -> path.hasAttribute("clip-path"))
        .filter(
            path ->
                inherited(path, path.getAttribute("fill").equals("none") ? "stroke" : "fill")
                    .equals(rgb));
  }

  /** The path's points on the page. Shapes are only ever shifted, by any of their ancestors. */
  private static List<Point2D> points(Element path) {
    List<Point2D> points = pairs(path.getAttribute("d"));
    for (Node node = path; node instanceof Element element; node = node.getParentNode()) {
      for (Point2D shift : pairs(element.getAttribute("transform"))) {
        points.forEach(p -> p.setLocation(p.getX() + shift.getX(), p.getY() + shift.getY()));
      }
    }
    return points;
  }

  private static List<Point2D> pairs(String text) {
    return PAIR.matcher(text)
        .results()
        .<Point2D>map(
            m -> new Point2D.Double(Double.parseDouble(m.group(1)), Double.parseDouble(m.group(2))))
        .toList();
  }

  private static String inherited(Node node, String attribute) {
    if (!(node instanceof Element element)) {
      return "";
    }
    return element.hasAttribute(attribute)
        ? element.getAttribute(attribute)
        : inherited(element.getParentNode(), attribute);
  }
}
