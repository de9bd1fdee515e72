package org.spectraprep.cli;

import java.nio.file.Path;
import java.util.stream.Collectors;
import org.spectraprep.commands.job.Source;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.Numbers;
import org.spectraprep.spectra.Scale;
import org.spectraprep.spectra.store.Scratch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Describes a file. */
@Command(
    name = "info",
    modelTransformer = ReadFlags.class,
    description = "Prints a file's size, axis, scale and recipe.")
final class InfoCommand extends Subcommand {
  private static final int MAX_LABELS = 6;

  @Parameters(paramLabel = "FILE")
  private Path file = Path.of("");

  @Override
  public void run() {
    try (Source source = ReadFlags.open(commandLine(), file, Scratch.SYSTEM, progress())) {
      Cube cube = source.cube();
      Geometry geometry = cube.geometry();
      Scale scale = geometry.scale();
      Metadata metadata = cube.metadata();
      print(true, "width", geometry.width());
      print(true, "height", geometry.height());
      print(geometry.layers() > 1, "layers", geometry.layers());
      print(true, "channels", cube.channels());
      print(
          true,
          "axis",
          cube.axis().isChannelCount() ? "none, so channels count from 1" : cube.axis());
      print(
          scale.isCalibrated(),
          "pixel size",
          Numbers.rounded(scale.pixelWidth(), 6)
              + " x "
              + Numbers.rounded(scale.pixelHeight(), 6)
              + " "
              + scale.unit().replace('µ', 'u'));
      print(
          scale.layerStep() > 0,
          "layer step",
          Numbers.rounded(scale.layerStep(), 6) + " " + scale.unit().replace('µ', 'u'));
      print(!metadata.valueUnit().isEmpty(), "values", metadata.valueUnit());
      print(!Double.isNaN(metadata.laser()), "laser", Numbers.rounded(metadata.laser(), 6) + " nm");
      print(
          !metadata.labels().isEmpty(),
          "labels",
          metadata.labels().stream().distinct().limit(MAX_LABELS).collect(Collectors.joining(", "))
              + (metadata.labels().stream().distinct().count() > MAX_LABELS ? ", ..." : ""));
      metadata.history().forEach(line -> print(true, "step", line));
      source.notes().forEach(note -> print(true, "note", note));
    }
  }

  private void print(boolean known, String name, Object value) {
    if (known) {
      out().println(name + ": " + value);
    }
  }
}
