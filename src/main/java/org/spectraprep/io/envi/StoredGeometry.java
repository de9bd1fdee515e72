package org.spectraprep.io.envi;

import ij.measure.Calibration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Numbers;
import org.spectraprep.spectra.Scale;
import org.spectraprep.spectra.Stacking;

/**
 * The scale and the layers as lines of an ENVI header, which a NumPy array's axis file also has.
 */
public final class StoredGeometry {
  private static final String SCALE = "spectraprep scale";
  private static final String PIXEL = "spectraprep pixel";
  private static final String LAYER_STEP = "spectraprep layer step";
  private static final String STACKING = "spectraprep stacking";

  private StoredGeometry() {}

  public static List<String> write(Geometry geometry) {
    List<String> lines = new ArrayList<>();
    Scale scale = geometry.scale();
    if (scale.isCalibrated()) {
      lines.add(
          SCALE
              + " = {"
              + EnviHeader.joined(
                  scale.pixelWidth(), scale.pixelHeight(), scale.originX(), scale.originY())
              + ", "
              + scale.unit()
              + "}");
    }
    layerStepLine(scale.layerStep()).lines().forEach(lines::add);
    Stacking stacking = geometry.stacking();
    if (!stacking.equals(Stacking.PLAIN)) {
      lines.add(
          STACKING
              + " = {"
              + stacking.spectral()
              + ", "
              + stacking.inner()
              + ", "
              + stacking.outer()
              + "}");
    }
    return lines;
  }

  /** A TIFF keeps its resolution in millionths, which is coarse for large pixels. */
  public static String pixelLine(double width, double height) {
    return width == 1 && height == 1
        ? ""
        : PIXEL + " = {" + EnviHeader.joined(width, height) + "}\n";
  }

  /** An image needs it too, as ImageJ has a depth of 1 also where none is known. */
  public static String layerStepLine(double step) {
    return step > 0 ? LAYER_STEP + " = {" + Numbers.text(step) + "}\n" : "";
  }

  public static boolean statesLayerStep(String info) {
    return info.contains(LAYER_STEP);
  }

  /** Restores the exact pixel size, unless the image has been calibrated anew since. */
  public static void refine(Calibration calibration, String info) {
    double[] exact =
        EnviHeader.parse(
                info.lines()
                    .filter(line -> line.startsWith(PIXEL))
                    .collect(Collectors.joining("\n")))
            .numbers(PIXEL);
    if (exact.length == 2
        && Math.abs(1 / exact[0] - 1 / calibration.pixelWidth)
                + Math.abs(1 / exact[1] - 1 / calibration.pixelHeight)
            < 2.1e-6) {
      calibration.pixelWidth = exact[0];
      calibration.pixelHeight = exact[1];
    }
  }

  public static Optional<Scale> scale(EnviHeader header) {
    double[] sizes = header.numbers(SCALE);
    List<String> items = header.list(SCALE);
    return sizes.length == 4 && items.size() == 5
        ? Optional.of(
            new Scale(sizes[0], sizes[1], sizes[2], sizes[3], items.get(4))
                .withLayerStep(Arrays.stream(header.numbers(LAYER_STEP)).findFirst().orElse(0)))
        : Optional.empty();
  }

  public static Optional<Stacking> stacking(EnviHeader header) {
    double[] sizes = header.numbers(STACKING);
    return Arrays.stream(Stacking.Dimension.values())
        .filter(
            dimension ->
                sizes.length == 2
                    && sizes[0] >= 1
                    && sizes[1] >= 1
                    && sizes[0] * sizes[1] <= Integer.MAX_VALUE
                    && header.list(STACKING).contains(dimension.name()))
        .map(dimension -> new Stacking(dimension, (int) sizes[0], (int) sizes[1]))
        .findFirst();
  }
}
