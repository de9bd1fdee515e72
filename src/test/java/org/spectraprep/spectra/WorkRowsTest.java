package org.spectraprep.spectra;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class WorkRowsTest {
  private static final int SIDE = 128;

  private final WorkRows work = new WorkRows(3 * SIDE * SIDE);

  /** Arrays are equal only to themselves, so this counts the distinct ones. */
  private final Set<double[]> seen = new HashSet<>();

  private void take(int length) {
    double[][] rows = WorkRows.zeros(SIDE, length);
    assertThat(rows).isDeepEqualTo(new double[SIDE][length]);
    Arrays.stream(rows).forEach(row -> Arrays.fill(row, Double.NaN));
    seen.addAll(List.of(rows));
    rows[0] = rows[1];
  }

  @Test
  void theNextTileGetsTheSameRowsClearedAndNoneTwice() {
    for (int tile = 0; tile < 3; tile++) {
      work.lendTo(
          () -> {
            take(SIDE);
            take(SIDE);
          });
    }
    assertThat(seen).hasSize(2 * SIDE);
  }

  @Test
  void rowsTakenBrieflyComeBackButEarlierOnesStayOut() {
    work.lendTo(
        () -> {
          take(SIDE);
          WorkRows.briefly(() -> take(SIDE));
          WorkRows.briefly(() -> take(SIDE));
        });
    assertThat(seen).hasSize(2 * SIDE);
  }

  @Test
  void rowsAreTheCallersOwnOutsideATile() {
    work.lendTo(() -> take(SIDE));
    take(SIDE);
    work.lendTo(() -> take(SIDE));
    assertThat(seen).hasSize(2 * SIDE);
  }

  @Test
  void rowsOfAnUnusedLengthMakeRoomForOthers() {
    work.lendTo(() -> take(3 * SIDE));
    for (int tile = 0; tile < 3; tile++) {
      work.lendTo(() -> take(SIDE));
    }
    assertThat(seen).as("the long rows, a set with no room, and a kept set").hasSize(3 * SIDE);
  }
}
