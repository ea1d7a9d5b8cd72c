package org.fdaconf.report.internal.paint;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.image.RenderedImage;
import java.io.StringWriter;
import java.util.Base64;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.DefaultImageHandler;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.fdaconf.core.Progress;
import org.fdaconf.report.figure.Figure;
import org.fdaconf.report.figure.Panel;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Records drawing as an SVG file that refers to nothing outside itself. */
final class SvgCanvas {
  private static final String SVG = "http://www.w3.org/2000/svg";
  private static final String XLINK = "http://www.w3.org/1999/xlink";

  private final Document document;
  private final SVGGraphics2D graphics;

  SvgCanvas() {
    try {
      // The JDK's own implementation, whatever other parsers KNIME has registered.
      document = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
    SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
    context.setComment(null);
    context.setPrecision(2);
    context.setImageHandler(new EmbeddedImages());
    graphics = new SVGGraphics2D(context, false);
  }

  Graphics2D graphics() {
    return graphics;
  }

  String finish(Dimension drawn, Dimension millimetres, Figure figure) {
    Element root = graphics.getRoot();
    root.setAttribute("width", millimetres.width + "mm");
    root.setAttribute("height", millimetres.height + "mm");
    root.setAttribute("viewBox", "0 0 " + drawn.width + " " + drawn.height);
    root.setAttribute("role", "img");

    // Batik names this machine's font; a reader's machine needs a choice.
    NodeList elements = root.getElementsByTagName("*");
    for (int i = elements.getLength() - 1; i >= 0; i--) {
      ((Element) elements.item(i)).removeAttribute("font-family");
    }
    root.setAttribute("font-family", Lettering.FAMILIES);

    Element title = document.createElementNS(SVG, "title");
    title.setTextContent(
        figure.title().isBlank()
            ? figure.panels().stream().map(Panel::title).collect(Collectors.joining("; "))
            : figure.title());
    root.insertBefore(title, root.getFirstChild());
    return serialise(root);
  }

  private static String serialise(Element root) {
    StringWriter text = new StringWriter();
    try {
      Transformer transformer = TransformerFactory.newDefaultInstance().newTransformer();
      transformer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
      transformer.transform(new DOMSource(root), new StreamResult(text));
    } catch (TransformerException e) {
      throw new IllegalStateException(e);
    }
    return text + "\n";
  }

  /** Batik's own encoder would need its codec library. */
  private static final class EmbeddedImages extends DefaultImageHandler {
    @Override
    protected void handleHREF(Image image, Element element, SVGGeneratorContext context) {
      handleHREF((RenderedImage) image, element, context);
    }

    @Override
    protected void handleHREF(RenderedImage image, Element element, SVGGeneratorContext context) {
      String data = Base64.getEncoder().encodeToString(PngFile.of(image, 1, Progress.NONE));
      element.setAttributeNS(XLINK, "xlink:href", "data:image/png;base64," + data);
    }
  }
}
