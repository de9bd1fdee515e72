package org.spectraprep.imagej.figure;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.spectraprep.io.spi.FileNames;
import org.spectraprep.io.spi.PendingFiles;
import org.spectraprep.spectra.Numbers;
import org.spectraprep.spectra.ParameterException;
import org.w3c.dom.Element;

/** Saves a figure at its size in print, whole or not at all. */
public final class FigureFiles {
  private static final String PNG_METADATA = "javax_imageio_png_1.0";

  /** A hundredth of a point is finer than any printer. */
  private static final int DECIMALS = 2;

  private FigureFiles() {}

  public static void save(Figure figure, double dpi, Path file, boolean overwrite) {
    String format = FileNames.extension(file);
    boolean hasPixels = figure instanceof MapFigure;
    if (!format.equals("png") && (hasPixels || !format.equals("svg"))) {
      throw new ParameterException(
          "Cannot save this figure as "
              + file.getFileName()
              + ". End the name in "
              + (hasPixels ? ".png." : ".svg or .png."));
    }
    PendingFiles.checkTarget(file, overwrite);
    PendingFiles.write(
        file,
        pending -> {
          if (format.equals("png")) {
            writePng(figure.render(dpi), dpi, pending.open(file));
          } else {
            writeSvg(figure, pending.open(file));
          }
        });
  }

  private static void writePng(BufferedImage image, double dpi, OutputStream out)
      throws IOException {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
    String perMeter = Long.toString(Math.round(dpi / Figure.MM_PER_INCH * 1000));
    IIOMetadataNode density = new IIOMetadataNode("pHYs");
    density.setAttribute("pixelsPerUnitXAxis", perMeter);
    density.setAttribute("pixelsPerUnitYAxis", perMeter);
    density.setAttribute("unitSpecifier", "meter");
    IIOMetadataNode root = new IIOMetadataNode(PNG_METADATA);
    root.appendChild(density);
    metadata.mergeTree(PNG_METADATA, root);
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      writer.setOutput(stream);
      writer.write(new IIOImage(image, null, metadata));
    } finally {
      writer.dispose();
    }
  }

  /** Text stays text, so that a drawing program can edit it. */
  private static void writeSvg(Figure figure, OutputStream out) throws IOException {
    SVGGeneratorContext context;
    try {
      context =
          SVGGeneratorContext.createDefault(
              DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
    context.setPrecision(DECIMALS);
    context.setComment("Made with SpectraPrep");
    SVGGraphics2D graphics = new SVGGraphics2D(context, false);
    figure.draw(new Pen(graphics));
    Element root = graphics.getRoot();
    String width = Numbers.rounded(figure.width(), 6);
    String height = Numbers.rounded(figure.height(), 6);
    root.setAttribute("width", width + "pt");
    root.setAttribute("height", height + "pt");
    root.setAttribute("viewBox", "0 0 " + width + " " + height);
    Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
    graphics.stream(root, text, false, true);
    text.flush();
  }
}
