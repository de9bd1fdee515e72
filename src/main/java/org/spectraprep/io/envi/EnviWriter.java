package org.spectraprep.io.envi;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spectraprep.io.spi.FileNames;
import org.spectraprep.io.spi.PendingFiles;
import org.spectraprep.io.spi.SpectraWriter;
import org.spectraprep.io.spi.StoredMetadata;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.PlanarStore;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.Scale;

/**
 * ENVI: band-sequential little-endian float32 in a .dat file. Layers follow each other as lines.
 */
public final class EnviWriter implements SpectraWriter {
  /** GDAL drops a list that stands on one long line. */
  private static final int VALUES_TO_A_LINE = 5;

  @Override
  public List<Path> outdated(Path file) {
    return EnviFiles.outdated(file);
  }

  @Override
  public List<Path> files(Path file) {
    return List.of(FileNames.withExtension(file, "dat"), file);
  }

  @Override
  public void write(
      Cube cube, PlanarStore planes, Path file, PendingFiles pending, Progress progress)
      throws IOException {
    OutputStream data = pending.open(files(file).get(0));
    ByteBuffer bytes =
        ByteBuffer.allocate(Math.multiplyExact(Float.BYTES, cube.geometry().planeSize()))
            .order(ByteOrder.LITTLE_ENDIAN);
    float[] plane = new float[cube.geometry().planeSize()];
    for (int c = 0; c < cube.channels(); c++) {
      progress.advance("Saving", (double) c / cube.channels());
      for (int layer = 0; layer < cube.geometry().layers(); layer++) {
        planes.readPlane(c, layer, plane);
        bytes.asFloatBuffer().put(plane);
        data.write(bytes.array());
      }
    }
    pending.open(file).write(header(cube).getBytes(StandardCharsets.UTF_8));
  }

  private static String header(Cube cube) {
    Geometry geometry = cube.geometry();
    List<String> lines =
        new ArrayList<>(
            List.of(
                "ENVI",
                "samples = " + geometry.width(),
                "lines = " + geometry.height() * geometry.layers(),
                "bands = " + cube.channels(),
                "header offset = 0",
                "file type = ENVI Standard",
                "data type = 4",
                "interleave = bsq",
                "byte order = 0"));
    if (!cube.axis().isChannelCount()) {
      lines.add("wavelength units = " + unitName(cube.axis().unit()));
      lines.add("wavelength = {" + wrapped(cube.axis().values()) + "}");
    }
    Scale scale = geometry.scale();
    if (scale.unit().equals(Scale.MICROMETER)) {
      lines.add(
          "pixel size = {"
              + EnviHeader.joined(scale.pixelWidth() / 1e6, scale.pixelHeight() / 1e6)
              + ", units=Meters}");
    }
    lines.addAll(StoredGeometry.write(geometry));
    return String.join("\n", lines) + "\n" + StoredMetadata.write(cube.metadata());
  }

  private static String wrapped(double[] values) {
    return IntStream.iterate(0, from -> from < values.length, from -> from + VALUES_TO_A_LINE)
        .mapToObj(
            from ->
                Arrays.copyOfRange(values, from, Math.min(values.length, from + VALUES_TO_A_LINE)))
        .map(EnviHeader::joined)
        .collect(Collectors.joining(",\n "));
  }

  private static String unitName(String unit) {
    return switch (unit) {
      case Axis.WAVENUMBER -> "Wavenumber";
      case Axis.NANOMETER -> "Nanometers";
      case "" -> "Unknown";
      default -> unit;
    };
  }
}
