package org.spectraprep.commands;

import java.nio.file.Path;
import org.spectraprep.engine.Result;
import org.spectraprep.io.QuantityFiles;
import org.spectraprep.io.SpectraFiles;
import org.spectraprep.io.spi.FileNames;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Legend;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.ParameterException;
import org.spectraprep.spectra.Progress;

/** Saves whatever a job ends in: spectra, a picture, or quantities with the spectra found. */
public record JobFiles(Job job, boolean overwrite) {
  /** Refuses a format that cannot hold the outcome. */
  public void checkFormat(Path file) {
    if (job.endsInQuantities()) {
      QuantityFiles.isTable(file);
    } else if (job.endsInPicture() && !FileNames.extension(file).startsWith("tif")) {
      throw new ParameterException("These steps give images, not spectra. Save them as .tif.");
    }
  }

  /** Refuses a target that {@link #save} would refuse, so that no work is wasted on it. */
  public void check(Path file) {
    checkFormat(file);
    SpectraFiles.checkTarget(file, overwrite);
  }

  public void save(Result result, Path file, Progress progress) {
    check(file);
    Cube cube = result.cube();
    Legend legend = result.report().legend().orElse(null);
    if (legend != null && QuantityFiles.isTable(file)) {
      QuantityFiles.saveTable(cube, legend.names(), file, overwrite, progress);
    } else if (legend != null) {
      QuantityFiles.saveImage(QuantityImages.onDisk(cube, legend, progress), file, overwrite);
    } else if (job.endsInPicture()) {
      SpectraFiles.save(result.report().pictures().get(0), cube.metadata(), file, overwrite);
    } else {
      SpectraFiles.save(cube, file, overwrite, progress);
    }
  }

  /** For a job that {@link Job#findsSpectra}. */
  public void saveFoundSpectra(Result result, Path file, Progress progress) {
    Cube found = result.report().legend().map(Legend::spectra).orElseThrow();
    Metadata own = found.metadata();
    Metadata made = result.cube().metadata();
    SpectraFiles.save(
        found.with(
            made.withName(made.name() + " " + own.name())
                .withValueUnit(own.valueUnit())
                .withLabels(own.labels())),
        file,
        overwrite,
        progress);
  }
}
