package org.spectraprep.io.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.spectraprep.io.bytes.Encodings;
import org.spectraprep.io.bytes.Gzip;
import org.spectraprep.io.spi.ReadErrors;
import org.spectraprep.spectra.DataException;

/** Opens XML as a stream, with nothing loaded from outside it. */
public final class XmlInput {
  private XmlInput() {}

  public static XMLStreamReader of(Reader text) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    // Newer JDKs count every escaped character against these. With no DTD, nothing can multiply.
    for (String limit : List.of("maxGeneralEntitySizeLimit", "totalEntitySizeLimit")) {
      factory.setProperty("http://www.oracle.com/xml/jaxp/properties/" + limit, 0);
    }
    return factory.createXMLStreamReader(text);
  }

  /** Decoded here, as files that were saved again seldom have the encoding that they declare. */
  public static Reader characters(InputStream in, Charset unlessWide) throws IOException {
    Reader text =
        new BufferedReader(
            new InputStreamReader(in, Encodings.wide(Gzip.peek(in, 512)).orElse(unlessWide)));
    int next;
    do {
      text.mark(1);
      next = text.read();
    } while (next >= 0 && next != '<');
    text.reset();
    return text;
  }

  /** Moves to the start of the next element; false at the end. */
  public static boolean nextElement(XMLStreamReader xml) throws XMLStreamException {
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
    }
    return false;
  }

  /** Of the element that has just started, by their names without a prefix. */
  public static Map<String, String> attributes(XMLStreamReader xml) {
    Map<String, String> attributes = new HashMap<>();
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
    }
    return attributes;
  }

  /** The parts of a list, each of which must be a number or a word for a missing one. */
  public static double[] numbers(String text, Pattern separator) {
    return separator
        .splitAsStream(text)
        .filter(word -> !word.isBlank())
        .mapToDouble(
            word -> {
              double value = NumberSyntax.ANY.parse(word.strip());
              if (Double.isNaN(value) && !NumberSyntax.isMissing(word)) {
                throw ReadErrors.damaged(ReadErrors.quoted(word) + " stands among its numbers");
              }
              return value;
            })
        .toArray();
  }

  public static DataException malformed(XMLStreamException e) {
    return ReadErrors.damaged(
        "its XML is not well formed"
            + (e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNumber()));
  }
}
