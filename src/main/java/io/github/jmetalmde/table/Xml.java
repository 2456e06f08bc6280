package io.github.jmetalmde.table;

import java.io.InputStream;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Steps through the elements of one part of a workbook, whatever their namespace. */
final class Xml {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final XMLStreamReader reader;

  Xml(InputStream in) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    reader = factory.createXMLStreamReader(in);
  }

  /** Goes to the next element, if there is one. */
  boolean next() throws XMLStreamException {
    return nextWithin("");
  }

  /** Goes to the next element, unless the one called {@code parent} closes first. */
  boolean nextWithin(String parent) throws XMLStreamException {
    while (reader.hasNext()) {
      reader.next();
      if (reader.isStartElement() || (reader.isEndElement() && is(parent))) {
        return reader.isStartElement();
      }
    }
    return false;
  }

  boolean is(String name) {
    return reader.getLocalName().equals(name);
  }

  /** Empty if it is absent. */
  String attribute(String name) {
    return Objects.toString(reader.getAttributeValue(null, name), "");
  }

  int number(String name, int otherwise) {
    return attribute(name).isEmpty() ? otherwise : Integer.parseInt(attribute(name));
  }

  boolean flag(String name) {
    return attribute(name).equals("1") || attribute(name).equals("true");
  }

  String text() throws XMLStreamException {
    return reader.getElementText();
  }

  /** The runs of text in this element, without the phonetic guides that follow them. */
  String richText() throws XMLStreamException {
    String parent = reader.getLocalName();
    var text = new StringBuilder();
    boolean phonetic = false;
    while (nextWithin(parent)) {
      phonetic |= is("rPh");
      if (is("t") && !phonetic) {
        text.append(text());
      }
    }
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }
}
