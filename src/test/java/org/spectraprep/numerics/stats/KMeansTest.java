package org.spectraprep.numerics.stats;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class KMeansTest {
  @Test
  void aLonePointGetsAClusterOfItsOwn() {
    double[][] points = {{0, 0}, {0, 1}, {9, 0}, {9, 1}, {4, 50}};
    assertThat(KMeans.cluster(points, 3, 5)).containsExactly(0, 0, 2, 2, 1);
  }

  @Test
  void theLargestClusterLeavesOutTheOutliers() {
    assertThat(KMeans.largestCluster(new double[] {1, 2, 3, 40, 41}, 2, 5))
        .containsExactly(1, 2, 3);
  }
}
