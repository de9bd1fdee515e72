package org.spectraprep.recipe;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectraprep.simulation.Band;
import org.spectraprep.simulation.PlainSpectra;
import org.spectraprep.simulation.Truth;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.testing.Runs;

/** The plots of the method reference: each method at work on the same pixel of a simulated map. */
final class MethodPlots {
  static final Path FOLDER = MethodReference.FOLDER.resolve("plots");
  static final String CAPTION =
      "Each plot shows one pixel of a simulated 12 x 12 map, processed with the defaults or with"
          + " the example given. It shows the kind of result, and is no ranking.";

  private static final Set<Group> PLOTTED = Set.of(Group.BASELINE, Group.DESPIKE, Group.SMOOTH);
  private static final Geometry MAP = Geometry.of(12, 12);
  private static final int SHOWN = 5 * 12 + 6;
  private static final Axis AXIS = Axis.even(400, 1800, 1000, Axis.WAVENUMBER);
  private static final List<Band> SHARP =
      List.of(
          new Band(1003, 10, 900, 0.3), new Band(1032, 14, 350, 0.3), new Band(1200, 12, 150, 0.3));
  private static final List<Band> BROAD =
      List.of(new Band(850, 24, 450, 0.3), new Band(1290, 55, 400, 0), new Band(1345, 40, 500, 0));

  private MethodPlots() {}

  static boolean has(Method method) {
    return PLOTTED.contains(method.group());
  }

  static Path file(Method method) {
    return FOLDER.resolve(method.id() + ".svg");
  }

  static void redraw() throws IOException {
    try (Stream<Path> old = Files.list(Files.createDirectories(FOLDER))) {
      for (Path plot : old.toList()) {
        Files.delete(plot);
      }
    }
    for (Method method : Catalog.methods().stream().filter(MethodPlots::has).toList()) {
      Files.writeString(file(method), plot(method).svg());
    }
  }

  private static LinePlot plot(Method method) {
    Group stage = method.group();
    Cube map = Cube.of(MAP, AXIS, Metadata.named("map"), p -> truth(stage, p).measured());
    double[] result =
        Runs.run(method.id() + " " + method.manual().example(), map).cube().spectrum(SHOWN);
    Truth truth = truth(stage, SHOWN);
    double[] measured = truth.measured();
    return switch (stage) {
      case BASELINE ->
          new LinePlot(AXIS, 400, 1800)
              .measured(measured)
              .truth("true baseline", truth.baseline())
              .result("baseline found", minus(measured, result));
      case DESPIKE -> new LinePlot(AXIS, 780, 1420).measured(measured).result("despiked", result);
      default ->
          new LinePlot(AXIS, 940, 1260)
              .measured(measured)
              .truth("without noise", minus(measured, truth.noise()))
              .result("smoothed", result);
    };
  }

  /** Two compounds that change across the map, on a fluorescence hump. */
  private static Truth truth(Group stage, int pixel) {
    double[] x = AXIS.values();
    double right = MAP.x(pixel) / (double) MAP.width();
    double down = MAP.y(pixel) / (double) MAP.height();
    double[] sharp = Band.sum(SHARP, x);
    double[] broad = Band.sum(BROAD, x);
    double[] signal =
        IntStream.range(0, x.length)
            .mapToDouble(c -> (0.5 + right) * sharp[c] + (0.5 + down) * broad[c])
            .toArray();
    Band hump = Band.gaussian(1050, 330, 600 + 200 * right);
    double[] baseline =
        Arrays.stream(x).map(v -> hump.at(v) + 300 + (0.2 + 0.1 * down) * v).toArray();
    Truth truth =
        PlainSpectra.withWhiteNoise(signal, baseline, stage == Group.SMOOTH ? 45 : 15, pixel);
    if (stage == Group.DESPIKE && pixel == SHOWN) {
      // A tall ray of one channel, a ray of three, and a small one on a band.
      truth.spikes()[365] = 1100;
      System.arraycopy(new double[] {350, 800, 450}, 0, truth.spikes(), 510, 3);
      truth.spikes()[640] = 300;
    }
    return truth;
  }

  private static double[] minus(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(c -> a[c] - b[c]).toArray();
  }
}
