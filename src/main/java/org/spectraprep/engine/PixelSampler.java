package org.spectraprep.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import org.spectraprep.methods.Reach;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Tile;

/**
 * Samples the spectra that have data, in one pass. Each pixel draws a fixed pseudo-random lot and
 * the lowest win; a regular stride could fall in step with the map's rows.
 */
final class PixelSampler {
  private final int most;
  private final PriorityQueue<Drawn> winners =
      new PriorityQueue<>(Comparator.comparingLong(Drawn::lot).reversed());

  /** No higher lot can win. It only falls, so a thread that reads it late loses nothing. */
  private volatile long highest = Long.MAX_VALUE;

  private record Drawn(int pixel, long lot, float[] spectrum) {}

  private PixelSampler(int most) {
    this.most = most;
  }

  /** Up to {@code most} spectra as they are stored, in pixel order. */
  static Tile sample(Cube cube, int most, String task, Workers workers) {
    PixelSampler sampler = new PixelSampler(most);
    Tiling tiling = Tiling.forLearning(cube);
    workers.run(
        task,
        tiling.blocks(),
        index -> sampler.entrants(tiling.block(index, Reach.NONE, workers.buffers())),
        entrants -> entrants.forEach(sampler::enter));
    List<Drawn> drawn =
        sampler.winners.stream().sorted(Comparator.comparingInt(Drawn::pixel)).toList();
    double[][] rows = new double[cube.channels()][drawn.size()];
    for (int p = 0; p < drawn.size(); p++) {
      float[] spectrum = drawn.get(p).spectrum();
      for (int c = 0; c < rows.length; c++) {
        rows[c][p] = spectrum[c];
      }
    }
    return new Tile(cube.axis(), rows, drawn.stream().mapToInt(Drawn::pixel).toArray());
  }

  /** A block in which no lot can win is not read. */
  private List<Drawn> entrants(Block block) {
    List<Drawn> entrants = new ArrayList<>();
    for (int p = 0; p < block.count(); p++) {
      long lot = new SplittableRandom(block.first() + (long) p).nextLong();
      if (lot <= highest) {
        float[][] rows = block.values();
        float[] spectrum = new float[rows.length];
        boolean hasData = false;
        for (int c = 0; c < rows.length; c++) {
          spectrum[c] = rows[c][p];
          hasData |= Float.isFinite(spectrum[c]);
        }
        if (hasData) {
          entrants.add(new Drawn(block.first() + p, lot, spectrum));
        }
      }
    }
    return entrants;
  }

  private void enter(Drawn entrant) {
    if (entrant.lot() <= highest && winners.add(entrant) && winners.size() > most) {
      highest = winners.remove().lot();
    }
  }
}
