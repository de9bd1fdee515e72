package org.spectraprep.engine;

import org.spectraprep.methods.Reach;
import org.spectraprep.numerics.simd.Braid;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Tile;

/** How a cube is cut into blocks, one to a task, and those into tiles. */
record Tiling(Cube cube, int tileWidth, int blockSize) {
  /** 2 MB of doubles, about a core's own cache. */
  private static final int TILE_VALUES = 1 << 18;

  /** A sweep over more would delay a cancel. */
  private static final int MAX_VALUES = 1 << 22;

  /** Several blocks to a thread even out their loads, and move the progress bar. */
  private static final int MIN_BLOCKS = 16;

  /** A step holds a dozen tiles of doubles, and most of the heap is for the maps. */
  private static final int HEAP_PER_VALUE = 512;

  /** The same on any machine, so that sums over tiles always round the same way. */
  static Tiling forLearning(Cube cube) {
    return of(
        cube,
        Math.max(1, Math.min(Tile.USUAL_WIDTH, TILE_VALUES / cube.channels())),
        cube.blockSize());
  }

  /**
   * Tiles fill whole braids. They are as wide as memory allows, even for long spectra, but narrow
   * enough to give each thread some of a small set.
   *
   * @param mostChannels of the cube or of any step's result
   */
  static Tiling forApplying(Cube cube, int mostChannels, int largestTile, int threads) {
    long spare = Runtime.getRuntime().maxMemory() / threads / HEAP_PER_VALUE;
    long values = Math.max(TILE_VALUES, Math.min(MAX_VALUES, spare));
    int affordable = (int) Math.max(1, Math.min(largestTile, values / mostChannels));
    int braidsEach = (cube.pixels() - 1) / threads / Braid.LANES + 1;
    int braids = Math.min(braidsEach, affordable / Braid.LANES);
    return of(
        cube,
        braids == 0 ? affordable : braids * Braid.LANES,
        (int) ((long) cube.blockSize() * cube.channels() / mostChannels));
  }

  private static Tiling of(Cube cube, int width, int largestBlock) {
    int wanted = Math.min(largestBlock, cube.pixels() / MIN_BLOCKS);
    return new Tiling(cube, width, width * Math.max(1, Math.min(8, wanted / width)));
  }

  /** The values that a tile may hold, even if these are narrower. */
  long tileValues() {
    return Math.max(TILE_VALUES, (long) tileWidth * cube.channels());
  }

  int blocks() {
    return (cube.pixels() - 1) / blockSize + 1;
  }

  Block block(int index, Reach reach, Buffers buffers) {
    int first = index * blockSize;
    return new Block(cube, first, Math.min(blockSize, cube.pixels() - first), reach, buffers);
  }
}
