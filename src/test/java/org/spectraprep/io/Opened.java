package org.spectraprep.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.spectraprep.commands.job.Source;
import org.spectraprep.commands.options.ReadSettings;
import org.spectraprep.commands.options.Setting;
import org.spectraprep.io.spi.ReadRequest;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Numbers;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.Scale;
import org.spectraprep.spectra.store.Scratch;

/** A file as read with options, and the notes that the reader made. */
record Opened(Cube cube, List<String> notes) {
  /** The options are written as in a macro. The cube is in memory. */
  static Opened of(Path file, String options) {
    ReadSettings read = new ReadSettings();
    Setting.assign(read.settings(), options);
    try (Source source =
        read.open(file, Scratch.SYSTEM, Progress.NONE, ReadRequest.Chooser.USUAL)) {
      return new Opened(Scratch.SYSTEM.copy(source.cube(), Progress.NONE), source.notes());
    }
  }

  static Opened text(Path folder, String lines) throws IOException {
    return of(Files.writeString(folder.resolve("table.txt"), lines.replace('|', '\n') + "\n"), "");
  }

  static Opened bytes(Path folder, byte[] content, String options) throws IOException {
    return of(Files.write(folder.resolve("file.bin"), content), options);
  }

  Scale scale() {
    return cube.geometry().scale();
  }

  String allNotes() {
    return String.join(" ", notes);
  }

  /** The size, the axis and every spectrum, such as {@code 2x1: 400 410 cm-1 / 1 2 / 3 4}. */
  String summary() {
    return cube.geometry().width()
        + "x"
        + cube.geometry().height()
        + ": "
        + (text(cube.axis().values()) + " " + cube.axis().unit()).strip()
        + SampleFile.join(cube.pixels(), "", p -> " / " + text(cube.spectrum(p)));
  }

  private static String text(double[] values) {
    return SampleFile.join(values.length, " ", i -> Numbers.rounded(values[i], 7));
  }
}
