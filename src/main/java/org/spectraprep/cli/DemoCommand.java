package org.spectraprep.cli;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.spectraprep.engine.Result;
import org.spectraprep.io.SpectraFiles;
import org.spectraprep.io.spi.PendingFiles;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.recipe.Recipe;
import org.spectraprep.simulation.SimulatedMap;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Numbers;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.store.Scratch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Cleans the sample map, to show that everything works. */
@Command(
    name = "demo",
    description = "Cleans the sample map; writes sample.tif, cleaned.tif and before-after.png.")
final class DemoCommand extends Subcommand {
  private static final String RECIPE = "clean.raman";

  @Parameters(
      paramLabel = "FOLDER",
      arity = "0..1",
      description = "Default: spectraprep-demo. Files of those names in it are replaced.")
  private Path folder = Path.of("spectraprep-demo");

  @Override
  public void run() {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new DataException("Cannot create the folder " + folder + ". Choose another.", e);
    }
    SimulatedMap sample = SimulatedMap.sample();
    try (Cube raw = Scratch.SYSTEM.copy(sample.measured(), Progress.NONE);
        Result result = Recipe.parse(RECIPE).run(raw)) {
      result.report().lines().forEach(out()::println);
      SpectraFiles.save(raw, folder.resolve("sample.tif"), true, Progress.NONE);
      SpectraFiles.save(result.cube(), folder.resolve("cleaned.tif"), true, Progress.NONE);
      int spiked =
          IntStream.range(0, raw.pixels())
              .filter(p -> sample.truth(p).hasSpike())
              .findFirst()
              .orElse(0);
      BufferedImage figure = BeforeAfter.draw(raw, result.cube(), spiked);
      Path png = folder.resolve("before-after.png");
      PendingFiles.write(png, pending -> ImageIO.write(figure, "png", pending.open(png)));
      out()
          .println(
              "Error against the true bands: "
                  + error(sample, raw)
                  + " counts before, "
                  + error(sample, result.cube())
                  + " after.");
      out().println("Wrote sample.tif, cleaned.tif and before-after.png to " + folder + ".");
    }
  }

  private static String error(SimulatedMap sample, Cube cube) {
    return Numbers.rounded(
        IntStream.range(0, cube.pixels())
            .mapToDouble(p -> Vectors.rmse(cube.spectrum(p), sample.truth(p).signal()))
            .average()
            .orElseThrow(),
        3);
  }
}
