package org.spectraprep.engine;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.Tile;

/**
 * Samples the spectra that have data, in one pass. Each pixel draws a fixed pseudo-random lot and
 * the lowest win; a regular stride could fall in step with the map's rows.
 */
final class Lottery {
  private final int most;
  private final PriorityQueue<Drawn> winners =
      new PriorityQueue<>(Comparator.comparingLong(Drawn::lot).reversed());

  private record Drawn(int pixel, long lot, float[] spectrum) {}

  private Lottery(int most) {
    this.most = most;
  }

  /** Up to {@code most} spectra as they are stored, in pixel order. */
  static Tile sample(Cube cube, int most, String task, Progress progress) {
    Lottery lottery = new Lottery(most);
    cube.forEachBlock(task, progress, lottery::enter);
    List<Drawn> drawn =
        lottery.winners.stream().sorted(Comparator.comparingInt(Drawn::pixel)).toList();
    double[][] rows = new double[cube.channels()][drawn.size()];
    for (int p = 0; p < drawn.size(); p++) {
      float[] spectrum = drawn.get(p).spectrum();
      for (int c = 0; c < rows.length; c++) {
        rows[c][p] = spectrum[c];
      }
    }
    return new Tile(cube.axis(), rows, drawn.stream().mapToInt(Drawn::pixel).toArray());
  }

  private void enter(int first, int count, float[][] rows) {
    for (int p = 0; p < count; p++) {
      long lot = new SplittableRandom(first + (long) p).nextLong();
      if (winners.size() < most || (most > 0 && lot < winners.element().lot())) {
        float[] spectrum = new float[rows.length];
        boolean hasData = false;
        for (int c = 0; c < rows.length; c++) {
          spectrum[c] = rows[c][p];
          hasData |= Float.isFinite(spectrum[c]);
        }
        if (hasData && winners.add(new Drawn(first + p, lot, spectrum)) && winners.size() > most) {
          winners.remove();
        }
      }
    }
  }
}
