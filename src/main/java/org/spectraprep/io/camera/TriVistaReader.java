package org.spectraprep.io.camera;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.spectraprep.io.bytes.BinaryFile;
import org.spectraprep.io.bytes.Encodings;
import org.spectraprep.io.bytes.Gzip;
import org.spectraprep.io.bytes.RecordStore;
import org.spectraprep.io.bytes.SampleType;
import org.spectraprep.io.bytes.Spool;
import org.spectraprep.io.spi.ReadErrors;
import org.spectraprep.io.spi.ReadOptions;
import org.spectraprep.io.spi.ReadRequest;
import org.spectraprep.io.spi.SpectraReader;
import org.spectraprep.io.table.StageGrid;
import org.spectraprep.io.text.NumberSyntax;
import org.spectraprep.io.text.UnitNames;
import org.spectraprep.io.text.XmlInput;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Scale;

/** S&amp;I TriVista .tvf: XML documents of frames. A glued spectrum has its steps as children. */
public final class TriVistaReader implements SpectraReader {
  private static final Pattern BAR = Pattern.compile("\\|");
  private static final Pattern SEMICOLON = Pattern.compile(";");
  private static final double MICROMETERS_PER_MM = 1000;

  /** What a document says of itself, and where its values lie among those of all. */
  private static final class Document {
    private final Map<String, String> attributes;
    private final long firstValue;
    private final List<double[]> positions = new ArrayList<>();
    private final Set<Integer> lengths = new HashSet<>();
    private Map<String, String> calibration = Map.of();
    private int channels;
    private int frames;

    Document(Map<String, String> attributes, long firstValue) {
      this.attributes = attributes;
      this.firstValue = firstValue;
    }
  }

  @Override
  public boolean recognizes(Path file, byte[] head) {
    return Encodings.decode(head).matches("(?s)\\s*(<\\?xml[^>]*>\\s*)?(<!--TriVista|<XmlMain ).*");
  }

  @Override
  public Set<ReadOptions.Key> options() {
    return Set.of(ReadOptions.Key.ITEM);
  }

  @Override
  public Cube read(ReadRequest request) throws IOException {
    try (InputStream in = Gzip.open(request.file());
        Spool spool = new Spool(request.scratch())) {
      XMLStreamReader xml = XmlInput.of(XmlInput.characters(in, StandardCharsets.UTF_8));
      List<Document> documents = new ArrayList<>();
      String previous = "";
      while (XmlInput.nextElement(xml)) {
        request.progress().stopIfCancelled();
        String name = xml.getLocalName();
        if (name.equals("Document")) {
          documents.add(new Document(XmlInput.attributes(xml), spool.count()));
        } else if (!documents.isEmpty()) {
          add(xml, previous, documents.get(documents.size() - 1), spool);
        }
        previous = name;
      }
      Document document = choose(documents, request);
      StageGrid grid = grid(document, request);
      return spool.finish().toCube(values -> cube(document, grid, values, request));
    } catch (XMLStreamException e) {
      throw XmlInput.malformed(e);
    }
  }

  private static void add(XMLStreamReader xml, String previous, Document document, Spool spool)
      throws XMLStreamException, IOException {
    if (xml.getLocalName().equals("Calibration") && previous.equals("xDim")) {
      document.calibration = XmlInput.attributes(xml);
    } else if (xml.getLocalName().equals("Frame")) {
      if (!document.attributes.getOrDefault("Encoding", "Ascii").equals("Ascii")) {
        throw new DataException(
            "It is a TriVista file with encoded values, which SpectraPrep does not read. Export it as text.");
      }
      Map<String, String> frame = XmlInput.attributes(xml);
      double[] values = XmlInput.numbers(xml.getElementText(), SEMICOLON);
      for (double value : values) {
        spool.add((float) value);
      }
      double[] position = XmlInput.numbers(frame.getOrDefault("ValuePosition", ""), SEMICOLON);
      if (position.length == 3) {
        document.positions.add(position);
      }
      document.channels = (int) NumberSyntax.POINT.parse(frame.getOrDefault("xDim", ""));
      document.lengths.add(values.length);
      document.frames++;
    }
  }

  private static Document choose(List<Document> all, ReadRequest request) {
    List<Document> documents = all.stream().filter(document -> document.frames > 0).toList();
    if (documents.isEmpty()) {
      throw ReadErrors.damaged("it holds no frames");
    }
    List<String> names =
        documents.stream()
            .map(d -> d.attributes.getOrDefault("Label", "") + " (" + d.channels + " channels)")
            .toList();
    Document document = documents.get(request.choose("document", names, 0));
    int length = document.lengths.iterator().next();
    if (document.lengths.size() > 1
        || document.channels < 1
        || length == 0
        || length % document.channels != 0) {
      throw ReadErrors.damaged("its frames do not have the " + document.channels + " channels");
    }
    return document;
  }

  private static Cube cube(
      Document document, StageGrid grid, BinaryFile values, ReadRequest request) {
    // The list starts with its length.
    double[] listed = XmlInput.numbers(document.calibration.getOrDefault("ValueArray", ""), BAR);
    if (listed.length > 1 && listed.length != document.channels + 1) {
      throw ReadErrors.damaged("its axis does not have the " + document.channels + " channels");
    }
    Axis axis =
        listed.length < 2
            ? PixelCalibration.missing(document.channels, request)
            : new Axis(
                Arrays.copyOfRange(listed, 1, listed.length),
                UnitNames.ofAxis(document.calibration.getOrDefault("Unit", "")));
    double laser = NumberSyntax.ANY.parse(document.calibration.getOrDefault("LaserWave", ""));
    return new Cube(
        grid.geometry(),
        axis,
        request
            .metadata()
            .withValueUnit(document.attributes.getOrDefault("DataLabel", ""))
            .withLaser(UnitNames.laser(laser)),
        new RecordStore(
            values, document.firstValue * Float.BYTES, SampleType.FLOAT32, grid.recordOfPixel()));
  }

  /** Frames of a map have their places in micrometres; a line has only its plan, in millimetres. */
  private static StageGrid grid(Document document, ReadRequest request) {
    int rows = document.lengths.iterator().next() / document.channels;
    if (rows == 1 && document.positions.size() == document.frames) {
      IntFunction<double[]> along =
          d -> document.positions.stream().mapToDouble(position -> position[d]).toArray();
      return StageGrid.of(along.apply(0), along.apply(1), along.apply(2), Scale.MICROMETER)
          .reportedTo(request);
    }
    Matcher plan =
        Pattern.compile("(?s)<Name>[XYZ]-Axis</Name>.{0,2000}?>Step</Name>\\s*<Value>([^<]*)<")
            .matcher(document.attributes.getOrDefault("InfoSerialized", ""));
    List<String> steps = plan.results().map(found -> found.group(1)).toList();
    if (rows == 1 && steps.size() == 1) {
      double step = NumberSyntax.ANY.parse(steps.get(0)) * MICROMETERS_PER_MM;
      return StageGrid.of(
              IntStream.range(0, document.frames).mapToDouble(i -> i * step).toArray(),
              new double[document.frames],
              Scale.MICROMETER)
          .reportedTo(request);
    }
    if (!steps.isEmpty()) {
      request.note("Its frames have no positions; the option width folds them into a map.");
    }
    return StageGrid.ofFrames(rows, document.frames).reportedTo(request);
  }
}
