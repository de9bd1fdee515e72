package org.spectraprep.spectra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Random;
import java.util.stream.DoubleStream;
import net.imglib2.img.array.ArrayImgs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spectraprep.spectra.store.DiskStore;
import org.spectraprep.spectra.store.SlabStore;

class CubeTest {
  @Test
  void goesToAndFromImgLib2() {
    Cube cube =
        Cube.of(
            Axis.channels(2),
            ArrayImgs.shorts(new short[] {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12}, 3, 2, 2));
    assertThat(cube.spectrum(4)).containsExactly(5, 11);
    assertThat(cube.image().getAt(2, 0, 1, 0).get()).isEqualTo(9);
  }

  @Test
  void takesBackItsOwnImageWithAllLayers() {
    for (int layers : new int[] {1, 3}) {
      Geometry geometry =
          new Geometry(3, 2, new Stacking(Stacking.Dimension.SLICES, 1, layers), Scale.NONE);
      Cube cube =
          Cube.of(geometry, Axis.channels(2), Metadata.named("x"), p -> new double[] {p, 100 + p});
      Cube copy = Cube.of(cube.axis(), cube.image());
      assertThat(copy.geometry()).isEqualTo(geometry);
      assertThat(copy.read(0, 6 * layers)).isDeepEqualTo(cube.read(0, 6 * layers));
    }
  }

  @Test
  void refusesAnImageOfAnotherShape() {
    assertThatThrownBy(() -> Cube.of(Axis.channels(2), ArrayImgs.floats(2, 2, 5)))
        .isInstanceOf(DataException.class)
        .hasMessageContainingAll("2 channels", "[2, 2, 5]");
  }

  @Test
  void aStoreOnDiskReturnsWhatWasWrittenAndLeavesNoFile(@TempDir Path folder) {
    Geometry geometry =
        new Geometry(2, 1, new Stacking(Stacking.Dimension.SLICES, 1, 2), Scale.NONE);
    try (DiskStore store = new DiskStore(folder, geometry)) {
      store.write(0, 4, new float[][] {{1, 2, 3, 4}, {5, 6, 7, 8}});
      float[] plane = new float[2];
      store.readPlane(1, 1, plane);
      assertThat(plane).containsExactly(7, 8);
      assertThat(new Cube(geometry, Axis.channels(2), Metadata.named("x"), store).spectrum(2))
          .containsExactly(3, 7);
    }
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void slabsReturnWhatWasWrittenAcrossTheirEdges() {
    // Three pixels of this many channels fill a slab, so the second layer starts inside one.
    int channels = 1_100_000;
    SlabStore store =
        new SlabStore(
            new Geometry(2, 2, new Stacking(Stacking.Dimension.SLICES, 1, 2), Scale.NONE),
            channels);
    store.write(1, 6, new float[][] {{1, 2, 3, 4, 5, 6}, {11, 12, 13, 14, 15, 16}});
    store.setPlane(channels - 1, 1, new float[] {7, 8, 9, 10});
    float[][] rows = new float[2][6];
    store.read(2, 6, rows);
    assertThat(rows).isDeepEqualTo(new float[][] {{2, 3, 4, 5, 6, 0}, {12, 13, 14, 15, 16, 0}});
    float[] plane = new float[4];
    store.readPlane(1, 0, plane);
    assertThat(plane).containsExactly(0, 11, 12, 13);
    store.readPlane(channels - 1, 1, plane);
    assertThat(plane).containsExactly(7, 8, 9, 10);
  }

  @Test
  void numbersAreWrittenShortlyAndExactly() {
    assertThat(DoubleStream.of(1e6, 0.01, 1e-6, 2500, 0, -1.5e9).mapToObj(Numbers::text))
        .containsExactly("1e6", "0.01", "1e-6", "2500", "0", "-1.5e9");
    new Random(1)
        .longs(1000)
        .mapToDouble(Double::longBitsToDouble)
        .filter(Double::isFinite)
        .forEach(v -> assertThat(Double.parseDouble(Numbers.text(v))).isEqualTo(v));
  }
}
