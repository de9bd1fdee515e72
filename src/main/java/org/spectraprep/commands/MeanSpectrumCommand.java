package org.spectraprep.commands;

import java.util.BitSet;
import java.util.List;
import org.spectraprep.commands.convert.Average;
import org.spectraprep.commands.convert.Plots;
import org.spectraprep.commands.convert.Tables;
import org.spectraprep.commands.convert.Trace;
import org.spectraprep.commands.job.Source;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.Progress;

/** Plot Mean Spectrum: the mean and standard deviation of the selection, or of the whole set. */
public final class MeanSpectrumCommand extends SpectraCommand {
  @Override
  public Products produce(Source source, boolean asTable, Progress progress) {
    Cube cube = source.cube();
    BitSet pixels = source.shownSelection();
    if (pixels.isEmpty()) {
      source.refuseSelectionOutside();
      int first = source.shownLayer() * cube.geometry().planeSize();
      pixels.set(first, first + cube.geometry().planeSize());
    }
    Trace mean = Average.of("mean", cube, pixels, progress);
    Metadata metadata = cube.metadata().withName(cube.metadata().name() + " mean");
    return Products.of(
        Plots.of(metadata, List.of(mean)).getImagePlus(),
        Tables.of(List.of(mean)),
        List.of(),
        source.notes());
  }
}
