package org.spectraprep.numerics.filter;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spectraprep.spectra.Transpose;

class MorphologyTest {
  @Test
  void erosionAndDilationAreTheExtremesOfEachWindow() {
    Random random = new Random(1);
    for (int size : new int[] {1, 2, 7, 30}) {
      double[][] rows = new double[size][];
      Arrays.setAll(rows, c -> random.doubles(3).toArray());
      for (int radius : new int[] {0, 1, 3, 14, Integer.MAX_VALUE}) {
        double[][] eroded = Morphology.erode(rows, radius);
        double[][] dilated = Morphology.dilate(rows, radius);
        for (int c = 0; c < size; c++) {
          int center = c;
          double[] window =
              IntStream.range(0, size)
                  .filter(i -> Math.abs(i - center) <= radius)
                  .mapToDouble(i -> rows[i][2])
                  .sorted()
                  .toArray();
          assertThat(eroded[c][2]).isEqualTo(window[0]);
          assertThat(dilated[c][2]).isEqualTo(window[window.length - 1]);
        }
      }
    }
  }

  @Test
  void openingRemovesNarrowPeaksAndKeepsWideOnes() {
    double[][] column = Transpose.of(new double[][] {{0, 5, 4, 0, 0, 2, 2, 2, 0}}, 9);
    assertThat(Transpose.of(Morphology.open(column, 1), 1)[0])
        .containsExactly(new double[] {0, 0, 0, 0, 0, 2, 2, 2, 0});
  }
}
