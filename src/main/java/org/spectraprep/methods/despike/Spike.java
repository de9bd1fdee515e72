package org.spectraprep.methods.despike;

/**
 * A run of channels taken for a cosmic ray.
 *
 * @param repair the values to put there
 * @param height above the repair, at the summit
 * @param couldBeBand whether an unusually sharp band explains it as well
 */
record Spike(int from, double[] repair, int summit, double height, boolean couldBeBand) {
  int to() {
    return from + repair.length;
  }
}
