package org.spectraprep.io.tiff;

import ij.measure.Calibration;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.spectraprep.io.spi.ReadErrors;
import org.spectraprep.io.spi.ReadRequest;
import org.spectraprep.io.spi.SliceLabels;
import org.spectraprep.io.text.NumberSyntax;
import org.spectraprep.io.text.UnitNames;
import org.spectraprep.io.text.XmlInput;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Scale;

/**
 * One image that the XML of an OME-TIFF describes.
 *
 * @param pixels the attributes of its Pixels element
 * @param blocks those of each TiffData element, which says where some of its planes lie
 */
record OmeImage(
    String name,
    Map<String, String> pixels,
    List<Map<String, String>> channels,
    List<Map<String, String>> blocks) {
  private static final String ELSEWHERE = "elsewhere";

  static boolean describes(String description) {
    return description.matches("(?s)\\s*<.*<(\\w+:)?OME[\\s>].*|\\s*<(\\w+:)?OME[\\s>].*");
  }

  /** The chosen one of the file's images, by default the largest. */
  static OmeImage chosen(String description, ReadRequest request) {
    List<OmeImage> images = new ArrayList<>();
    try {
      XMLStreamReader xml = XmlInput.of(new StringReader(description.strip()));
      String ownId = "";
      OmeImage open = new OmeImage("", new HashMap<>(), new ArrayList<>(), new ArrayList<>());
      while (XmlInput.nextElement(xml)) {
        Map<String, String> attributes = XmlInput.attributes(xml);
        switch (xml.getLocalName()) {
          case "OME" -> ownId = attributes.getOrDefault("UUID", "");
          case "Image" -> {
            open =
                new OmeImage(
                    attributes.getOrDefault("Name", "image"),
                    new HashMap<>(),
                    new ArrayList<>(),
                    new ArrayList<>());
            images.add(open);
          }
          case "Pixels" -> open.pixels.putAll(attributes);
          case "Channel" -> open.channels.add(attributes);
          case "TiffData" -> open.blocks.add(attributes);
          case "UUID" -> {
            if (!xml.getElementText().strip().equals(ownId) && !ownId.isEmpty()) {
              open.pixels.put(ELSEWHERE, "");
            }
          }
          default -> {}
        }
      }
    } catch (XMLStreamException e) {
      throw XmlInput.malformed(e);
    }
    if (images.isEmpty()) {
      throw severalFiles();
    }
    OmeImage largest =
        Collections.max(
            images, Comparator.comparingDouble(image -> TiffArray.size(image.sizes("XYCZT"))));
    return images.get(
        request.choose(
            "image", images.stream().map(OmeImage::name).toList(), images.indexOf(largest)));
  }

  TiffArray array(List<TiffDirectory> directories, Calibration otherwise) {
    String order = pixels.getOrDefault("DimensionOrder", "");
    if (pixels.containsKey(ELSEWHERE)) {
      throw severalFiles();
    }
    if (!order.matches("XY(CZT|CTZ|ZCT|ZTC|TCZ|TZC)")) {
      throw ReadErrors.damaged("its OME description has no order of dimensions");
    }
    String outer = new StringBuilder(order.substring(2)).reverse().toString();
    int[] sizes = sizes(outer);
    sizes[outer.indexOf('C')] /=
        channels.isEmpty() ? 1 : Math.max(1, (int) number(channels.get(0), "SamplesPerPixel", 1));
    if (TiffArray.size(sizes) > directories.size()
        || Arrays.stream(sizes).anyMatch(size -> size < 1)) {
      throw ReadErrors.damaged("it has fewer pages than its OME description lists");
    }
    List<TiffPage> pages =
        Arrays.stream(pageOfPlane(outer, sizes))
            .mapToObj(directories::get)
            .map(TiffPage::of)
            .toList();
    TiffArray array =
        TiffArray.of(
            pages, outer, sizes, pixels.containsKey("PhysicalSizeX") ? calibration() : otherwise);
    return new TiffArray(pages, array.axes(), array.shape(), array.calibration(), labels());
  }

  private int[] pageOfPlane(String outer, int[] sizes) {
    int[] pages = new int[(int) TiffArray.size(sizes)];
    Arrays.setAll(pages, plane -> blocks.isEmpty() ? plane : -1);
    for (Map<String, String> block : blocks) {
      int plane = 0;
      for (int d = 0; d < sizes.length; d++) {
        plane = plane * sizes[d] + (int) number(block, "First" + outer.charAt(d), 0);
      }
      double count = number(block, "PlaneCount", block.containsKey("IFD") ? 1 : pages.length);
      for (int i = 0; i < count && plane + i < pages.length; i++) {
        pages[plane + i] = (int) number(block, "IFD", 0) + i;
      }
    }
    if (Arrays.stream(pages).anyMatch(page -> page < 0)) {
      throw ReadErrors.damaged("its OME description gives no page for some planes");
    }
    return pages;
  }

  private Calibration calibration() {
    Calibration calibration = new Calibration();
    calibration.setUnit(unit("X"));
    calibration.pixelWidth = number(pixels, "PhysicalSizeX", 1);
    calibration.pixelHeight = length("Y", calibration.pixelWidth);
    calibration.pixelDepth = length("Z", 0);
    return calibration;
  }

  private double length(String axis, double otherwise) {
    double length =
        UnitNames.converted(
            number(pixels, "PhysicalSize" + axis, Double.NaN), unit(axis), unit("X"));
    return length > 0 ? length : otherwise;
  }

  private String unit(String axis) {
    return pixels.getOrDefault("PhysicalSize" + axis + "Unit", Scale.MICROMETER);
  }

  /** Each channel's name if that is a position, such as "1001 cm-1", or else its wavelength. */
  private List<String> labels() {
    List<String> names =
        channels.stream().map(channel -> channel.getOrDefault("Name", "")).toList();
    return names.isEmpty() || SliceLabels.parse(names.size(), names::get).isPresent()
        ? names
        : channels.stream()
            .map(
                channel ->
                    channel.getOrDefault("EmissionWavelength", "")
                        + " "
                        + channel.getOrDefault("EmissionWavelengthUnit", Axis.NANOMETER))
            .toList();
  }

  private int[] sizes(String axes) {
    return axes.chars().map(axis -> (int) number(pixels, "Size" + (char) axis, 1)).toArray();
  }

  private static double number(Map<String, String> attributes, String name, double otherwise) {
    double value = NumberSyntax.POINT.parse(attributes.getOrDefault(name, ""));
    return Double.isFinite(value) ? value : otherwise;
  }

  private static DataException severalFiles() {
    return new DataException(
        "It is one file of an OME-TIFF set. Open the set with Bio-Formats, and save it as one TIFF.");
  }
}
