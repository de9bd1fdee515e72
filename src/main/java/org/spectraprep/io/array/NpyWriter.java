package org.spectraprep.io.array;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectraprep.io.envi.StoredGeometry;
import org.spectraprep.io.spi.PendingFiles;
import org.spectraprep.io.spi.SpectraWriter;
import org.spectraprep.io.spi.StoredMetadata;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Numbers;
import org.spectraprep.spectra.PlanarStore;
import org.spectraprep.spectra.Progress;

/**
 * A NumPy array with the channels last, and beside it the axis as text that {@code numpy.loadtxt}
 * reads.
 */
public final class NpyWriter implements SpectraWriter {
  @Override
  public List<Path> files(Path file) {
    return List.of(NpyReader.axisFile(file), file);
  }

  @Override
  public void write(
      Cube cube, PlanarStore planes, Path file, PendingFiles pending, Progress progress)
      throws IOException {
    pending.open(NpyReader.axisFile(file)).write(axisText(cube).getBytes(StandardCharsets.UTF_8));
    OutputStream out = pending.open(file);
    Geometry geometry = cube.geometry();
    out.write(
        NpyHeader.ofFloats(
            IntStream.concat(
                    IntStream.of(geometry.layers(), geometry.height(), geometry.width())
                        .dropWhile(size -> size == 1),
                    IntStream.of(cube.channels()))
                .toArray()));
    ByteBuffer spectrum =
        ByteBuffer.allocate(Float.BYTES * cube.channels()).order(ByteOrder.LITTLE_ENDIAN);
    float[][] rows = new float[cube.channels()][cube.blockSize()];
    for (int first = 0; first < cube.pixels(); first += cube.blockSize()) {
      progress.advance("Saving", (double) first / cube.pixels());
      int count = Math.min(cube.blockSize(), cube.pixels() - first);
      planes.read(first, count, rows);
      for (int p = 0; p < count; p++) {
        for (int c = 0; c < rows.length; c++) {
          spectrum.putFloat(Float.BYTES * c, rows[c][p]);
        }
        out.write(spectrum.array());
        progress.stopIfCancelled();
      }
    }
  }

  private static String axisText(Cube cube) {
    Stream<String> entries =
        Stream.of(
                Stream.of("unit = " + cube.axis().unit()),
                StoredGeometry.write(cube.geometry()).stream(),
                StoredMetadata.write(cube.metadata()).lines())
            .flatMap(lines -> lines);
    return Stream.concat(
            entries.map(line -> "# " + line),
            Arrays.stream(cube.axis().values()).mapToObj(Numbers::text))
        .collect(Collectors.joining("\n", "", "\n"));
  }
}
