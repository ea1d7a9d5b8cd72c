package org.fdaconf.files.workbook;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Steps through a workbook's part. Namespaces, in which Strict workbooks differ, are ignored. */
final class Xml {
  /** A cell holds 32,767 characters, and an escaped one takes seven. */
  private static final int LONGEST_TEXT = 7 * 32_767;

  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final XMLStreamReader reader;

  Xml(InputStream in) throws XMLStreamException {
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    reader = factory.createXMLStreamReader(in);
  }

  /** Moves to the start of the next element, at any depth, unless the named one ends first. */
  boolean nextIn(String parent) throws XMLStreamException {
    while (reader.hasNext()) {
      int event = reader.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        return true;
      } else if (event == XMLStreamConstants.END_ELEMENT && is(parent)) {
        return false;
      }
    }
    return false;
  }

  boolean next() throws XMLStreamException {
    return nextIn("");
  }

  boolean is(String name) {
    return reader.getLocalName().equals(name);
  }

  /** Empty if it is absent. */
  String attribute(String name) {
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      if (reader.getAttributeLocalName(i).equals(name)) {
        return reader.getAttributeValue(i);
      }
    }
    return "";
  }

  int number(String attribute, int otherwise) {
    String text = attribute(attribute);
    return text.isEmpty() ? otherwise : Integer.parseInt(text);
  }

  boolean isSet(String attribute) {
    return attribute(attribute).equals("1") || attribute(attribute).equals("true");
  }

  String text() throws XMLStreamException {
    String text = "";
    while (reader.next() != XMLStreamConstants.END_ELEMENT) {
      if (reader.getEventType() != XMLStreamConstants.COMMENT) {
        text = joined(text, reader.getText());
      }
    }
    return text;
  }

  /** The runs of a formatted text, without the guide to its pronunciation. */
  String richText() throws XMLStreamException {
    String element = reader.getLocalName();
    String text = "";
    while (nextIn(element)) {
      if (is("t")) {
        text = joined(text, text());
      } else if (is("rPh")) {
        while (nextIn("rPh")) {
          text();
        }
      }
    }
    return unescaped(text);
  }

  /** A workbook spells a carriage return, which XML would lose, as _x000D_. */
  static String unescaped(String text) {
    return !text.contains("_x")
        ? text
        : ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))))
            .replace("\r\n", "\n");
  }

  private static String joined(String start, String more) throws XMLStreamException {
    if (start.length() + more.length() > LONGEST_TEXT) {
      throw new XMLStreamException("A text is longer than a cell can hold.");
    }
    return start.isEmpty() ? more : start + more;
  }
}
