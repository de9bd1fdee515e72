package org.spectraprep.commands;

import ij.ImagePlus;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scijava.ItemIO;
import org.scijava.plugin.Parameter;
import org.spectraprep.commands.job.Source;
import org.spectraprep.commands.options.Setting;
import org.spectraprep.spectra.Progress;

/** A command that runs steps, one or a recipe of them, and what it can return besides. */
@SuppressWarnings("UnusedVariable") // SciJava reads the output fields by reflection.
public abstract class JobCommand extends SpectraCommand {
  @Parameter(
      label = "Only the selected pixels",
      description = "Leaves out every pixel outside the selection; they are NaN in the result.",
      persist = false)
  private boolean selected;

  @Parameter(
      label = "Also show what was removed",
      description = "The input minus the result: the baseline, the spikes or the noise.",
      persist = false)
  private boolean removed;

  @Parameter(
      label = "Also show quality images",
      description = "What the step measured or counted at each pixel.",
      persist = false)
  private boolean quality;

  @Parameter(
      label = "Also show the uncertainty",
      description = "The standard uncertainty of each value. The viewer draws it as a band.",
      persist = false)
  private boolean uncertainty;

  @Parameter(type = ItemIO.OUTPUT)
  private @Nullable ImagePlus uncertaintyImage;

  @Parameter(type = ItemIO.OUTPUT)
  private @Nullable ImagePlus removedImage;

  @Parameter(type = ItemIO.OUTPUT)
  private @Nullable ImagePlus qualityImage;

  /** The steps, with their parameters checked. */
  public abstract Job job();

  @Override
  public final List<Setting> options() {
    return Stream.concat(
            super.options().stream(), Setting.declaredBy(JobCommand.class, this).stream())
        .toList();
  }

  @Override
  public final void validate() {
    job();
  }

  /**
   * The part of the source that the options ask to process.
   *
   * @param source the spectra, with any selection on them
   */
  public final Source restrict(Source source) {
    return selected ? source.onlySelected() : source;
  }

  /**
   * How much memory the results would take.
   *
   * @param source the spectra, with any selection on them
   */
  public final long resultBytes(Source source) {
    return Products.bytes(job(), source, extras(false));
  }

  @Override
  public final Products produce(Source source, boolean asTable, Progress progress) {
    return make(restrict(source), extras(asTable), progress);
  }

  private Products.Extras extras(boolean asTable) {
    return new Products.Extras(removed, uncertainty, quality, asTable);
  }

  Products make(Source source, Products.Extras extras, Progress progress) {
    return Products.make(job(), source, extras, progress);
  }

  @Override
  final void publish(Products products) {
    super.publish(products);
    List<ImagePlus> pictures = products.pictures();
    removedImage = products.removed();
    uncertaintyImage = products.uncertainty();
    qualityImage = pictures.isEmpty() ? null : pictures.get(pictures.size() - 1);
  }
}
