package org.spectraprep.cli;

import ij.gui.Plot;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import org.spectraprep.commands.convert.Plots;
import org.spectraprep.spectra.Cube;

/** A figure of one pixel before and after cleaning. */
final class BeforeAfter {
  private static final int WIDTH = 900;
  private static final int HEIGHT = 420;

  private BeforeAfter() {}

  static BufferedImage draw(Cube raw, Cube result, int pixel) {
    Cube before = Cube.of(raw.axis(), raw.spectrum(pixel)).with(raw.metadata());
    Cube after = Cube.of(result.axis(), result.spectrum(pixel)).with(result.metadata());
    try {
      Plot plot = Plots.comparison(before, after, false);
      plot.setFrameSize(WIDTH, HEIGHT);
      return plot.getProcessor().getBufferedImage();
    } catch (LinkageError | InternalError | RuntimeException noFonts) {
      return withoutText(before.spectrum(0), after.spectrum(0));
    }
  }

  /** A bare server may have no fonts, and ImageJ's plots cannot do without. */
  private static BufferedImage withoutText(double[] before, double[] after) {
    BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
    int[] white = new int[WIDTH * HEIGHT];
    Arrays.fill(white, 0xFFFFFF);
    image.setRGB(0, 0, WIDTH, HEIGHT, white, 0, WIDTH);
    double low = Arrays.stream(after).min().orElseThrow();
    double scale = (HEIGHT - 1) / (Arrays.stream(before).max().orElseThrow() - low);
    for (double[] curve : List.of(before, after)) {
      for (int c = 1; c < curve.length; c++) {
        int from = (int) (scale * (Math.min(curve[c - 1], curve[c]) - low));
        int to = (int) (scale * (Math.max(curve[c - 1], curve[c]) - low));
        for (int y = Math.max(0, from); y <= Math.min(HEIGHT - 1, to); y++) {
          image.setRGB(
              c * WIDTH / curve.length, HEIGHT - 1 - y, curve == before ? 0x999999 : 0x0072B2);
        }
      }
    }
    return image;
  }
}
