package org.spectraprep.io.hdf;

import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.spectraprep.io.array.ArrayItem;
import org.spectraprep.io.array.ArraySpectra;
import org.spectraprep.io.array.NumericArray;
import org.spectraprep.io.bytes.BinaryFile;
import org.spectraprep.io.bytes.BinaryReader;
import org.spectraprep.io.bytes.Encodings;
import org.spectraprep.io.spi.ReadOptions;
import org.spectraprep.io.spi.ReadRequest;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Store;

/** HDF5: MATLAB 7.3, HyperSpy, NeXus, netCDF-4, and any other dataset of real numbers. */
public final class HdfReader implements BinaryReader {
  private static final Pattern QUANTITY = Pattern.compile(".*\\((.+)\\)");

  @Override
  public boolean recognizes(Path file, byte[] head) {
    String start = Encodings.latin(head);
    return IntStream.iterate(
            0, at -> at < head.length, at -> Math.max(HdfStorage.SMALLEST_USER_BLOCK, 2 * at))
        .anyMatch(at -> start.startsWith(HdfStorage.SIGNATURE, at));
  }

  @Override
  public Set<ReadOptions.Key> options() {
    return Set.of(ReadOptions.Key.ITEM, ReadOptions.Key.LAYOUT);
  }

  @Override
  public Cube parse(BinaryFile file, ReadRequest request) throws IOException {
    try {
      HdfFile root = HdfStorage.open(file, request.progress());
      HdfValues values = new HdfValues(file, root.getUserBlockSize(), request);
      try {
        Cube cube = read(new HdfTree(root, request), values, isMatlab(file, root), request);
        return cube.with(closing(cube.store(), values));
      } catch (RuntimeException | OutOfMemoryError e) {
        values.close();
        throw e;
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (RuntimeException | StackOverflowError e) {
      request.progress().stopIfCancelled();
      throw HdfErrors.refusal(e);
    }
  }

  private static boolean isMatlab(BinaryFile file, HdfFile root) {
    return root.getUserBlockSize() > 0 && file.text(0, 6).equals("MATLAB");
  }

  private static Cube read(HdfTree tree, HdfValues values, boolean matlab, ReadRequest request) {
    Map<String, Dataset> datasets = matlab ? tree.variables() : tree.arrays();
    Map<Long, Supplier<List<Dimension>>> described = new DescribedArrays(tree, values).all();
    List<NumericArray> arrays = new ArrayList<>();
    List<ArrayItem> items = new ArrayList<>();
    ArraySpectra plain = new ArraySpectra(arrays, request);
    datasets.forEach(
        (name, dataset) -> {
          NumericArray array = values.array(name, dataset, matlab);
          Supplier<List<Dimension>> dimensions = described.get(dataset.getAddress());
          arrays.add(array);
          if (dimensions != null) {
            Supplier<Cube> reading =
                () ->
                    withQuantity(
                        new DescribedSpectra(array, dimensions.get(), request).read(),
                        tree,
                        dataset);
            items.add(new ArrayItem(array, reading, !isPicture(dataset)));
          } else if (!name.matches(".*/axis-\\d+/axis")) {
            items.add(new ArrayItem(array, () -> plain.read(array), false));
          }
        });
    if (!matlab) {
      tree.noteRecords();
    }
    Map<String, Double> lasers = HdfLaser.stated(tree, values, matlab ? '.' : '/');
    ArrayItem item = plain.choose(matlab ? "variable" : "dataset", items);
    Cube cube = item.reading().get();
    return cube.with(
        cube.metadata().withLaser(plain.settingOf(item.array(), cube.axis().size(), lasers)));
  }

  /** By HDF5's convention for images: in colour, or of one plane. */
  private static boolean isPicture(Dataset dataset) {
    HdfAttributes attributes = new HdfAttributes(dataset);
    int[] shape = dataset.getDimensions();
    return attributes.text("CLASS").equals("IMAGE")
        && (attributes.text("IMAGE_SUBCLASS").equals("IMAGE_TRUECOLOR")
            || Arrays.stream(shape).limit(Math.max(0, shape.length - 2)).allMatch(n -> n == 1));
  }

  /** HyperSpy keeps the unit of the values apart, as in "Intensity (counts)". */
  private static Cube withQuantity(Cube cube, HdfTree tree, Dataset dataset) {
    Matcher quantity =
        QUANTITY.matcher(
            tree.children(dataset.getParent()).get("metadata") instanceof Group metadata
                    && tree.children(metadata).get("Signal") instanceof Group signal
                ? new HdfAttributes(signal).text("quantity")
                : "");
    return quantity.matches() ? cube.with(cube.metadata().withValueUnit(quantity.group(1))) : cube;
  }

  private static Store closing(Store store, HdfValues values) {
    return new Store() {
      @Override
      public void read(int first, int count, float[][] rows) {
        store.read(first, count, rows);
      }

      @Override
      public void close() {
        store.close();
        values.close();
      }
    };
  }
}
