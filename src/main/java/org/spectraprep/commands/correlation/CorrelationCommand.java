package org.spectraprep.commands.correlation;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.scijava.plugin.Parameter;
import org.spectraprep.commands.StepCommand;
import org.spectraprep.commands.job.Source;
import org.spectraprep.engine.Failures;
import org.spectraprep.engine.Training;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.correlation.Correlation;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;

/** The keys that 2dCM and 3dCM share. */
abstract class CorrelationCommand extends StepCommand {
  static final String NOTES =
      " H is the Hilbert transform over one period, so remove the baseline first, or the ends ring. The axes are ascending, evenly binned and calibrated in the spectra's unit. Spectra with the same label are a class; without labels, all are one. The map of a class is that of its mean, which is the mean of all its combinations. Combining within a class uses the labels: split off the test set first, and give it maps=spectrum. The size is worked out, and refused if need be, before any spectrum is read.";

  @Parameter(
      label = "Spectra",
      description = "Auto takes the selected pixels if there is a selection, and otherwise all.",
      choices = {"auto", "all", "selection"},
      persist = false)
  private String spectra = "auto";

  @Parameter(
      label = "One map for each",
      description = "A combination is an ordered pair (2dCM) or triple (3dCM) within a class.",
      choices = {"class", "spectrum", "combination"},
      persist = false)
  private String maps = "class";

  @Parameter(
      label = "Bins",
      description =
          "The channels along each side of a map; 0 takes as many as fit, at most 64 in 3D.",
      persist = false)
  private int bins;

  @Parameter(
      label = "Largest result (MB)",
      description = "A limit on the memory of all maps together.",
      persist = false)
  private double megabytes = 64;

  abstract int dimensions();

  Correlation.Product product() {
    return Correlation.Product.ASYNCHRONOUS;
  }

  @Override
  protected final List<Step> steps() {
    return List.of(correlation());
  }

  @Override
  protected final boolean endsRecipe() {
    return true;
  }

  @Override
  protected final Training training(Source source) {
    return Failures.naming(id(), () -> choose(source));
  }

  private Training choose(Source source) {
    BitSet selected = source.selection();
    if (spectra.equals("selection") && selected.isEmpty()) {
      throw new DataException(
          "spectra=selection needs a selection, but there is none. Draw one on the image. A file has none: there, use spectra=all.");
    }
    boolean all = spectra.equals("all") || selected.isEmpty();
    Cube cube = source.cube();
    // Refuses now what cannot fit, not after the steps before this one have run.
    correlation()
        .sizeFor(
            all ? IntStream.range(0, cube.pixels()) : selected.stream(),
            cube.metadata().labels(),
            cube.channels());
    return all ? Training.WHOLE_SET : (current, earlierSteps, progress) -> current.only(selected);
  }

  private Correlation correlation() {
    return new Correlation(
        dimensions(), choice(Correlation.Maps.class, maps), bins, megabytes, product());
  }
}
