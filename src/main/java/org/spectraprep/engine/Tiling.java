package org.spectraprep.engine;

import org.spectraprep.methods.Reach;
import org.spectraprep.spectra.Cube;

/**
 * How a cube is cut into blocks, one to a task, and those into tiles. It ignores the thread count,
 * so that sums over tiles round the same way on any machine.
 */
record Tiling(Cube cube, int tileWidth, int blockSize) {
  private static final int WIDEST_TILE = 128;
  private static final int TILE_VALUES = 1 << 18;
  private static final int FEWEST_BLOCKS = 16;

  static Tiling of(Cube cube, int largestTile) {
    int width =
        Math.max(1, Math.min(Math.min(WIDEST_TILE, largestTile), TILE_VALUES / cube.channels()));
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
