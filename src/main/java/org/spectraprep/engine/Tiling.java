package org.spectraprep.engine;

import org.spectraprep.methods.Reach;
import org.spectraprep.spectra.Cube;

/** How a cube is cut into blocks, one to a task, and those into tiles. */
record Tiling(Cube cube, int tileWidth, int blockSize) {
  private static final int WIDEST_TILE = 128;
  private static final int TILE_VALUES = 1 << 18;
  private static final int FEWEST_BLOCKS = 16;

  /** A step holds a dozen tiles of doubles, and most of the heap is for the maps. */
  private static final int HEAP_PER_VALUE = 1024;

  /** The same on any machine, so that sums over tiles always round the same way. */
  static Tiling forLearning(Cube cube) {
    return of(cube, Integer.MAX_VALUE, TILE_VALUES);
  }

  /** With memory to spare, long spectra also get tiles wide enough for vector loops. */
  static Tiling forApplying(Cube cube, int largestTile, int threads) {
    long affordable = Runtime.getRuntime().maxMemory() / threads / HEAP_PER_VALUE;
    return of(
        cube, largestTile, (int) Math.max(TILE_VALUES, Math.min(8L * TILE_VALUES, affordable)));
  }

  private static Tiling of(Cube cube, int largestTile, int values) {
    int width = Math.max(1, Math.min(Math.min(WIDEST_TILE, largestTile), values / cube.channels()));
    int wanted = Math.min(cube.blockSize(), cube.pixels() / FEWEST_BLOCKS);
    return new Tiling(cube, width, width * Math.max(1, Math.min(8, wanted / width)));
  }

  int blocks() {
    return (cube.pixels() - 1) / blockSize + 1;
  }

  Block block(int index, Reach reach) {
    int first = index * blockSize;
    return new Block(cube, first, Math.min(blockSize, cube.pixels() - first), reach);
  }
}
