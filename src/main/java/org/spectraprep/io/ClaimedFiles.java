package org.spectraprep.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.spectraprep.io.spi.FileNames;
import org.spectraprep.io.spi.SpectraReader;
import org.spectraprep.io.table.TableReader;
import org.spectraprep.io.tiff.TiffReader;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;

/**
 * The files that SpectraPrep opens unasked: those whose name and content both say spectra. TIFFs,
 * text, workbooks and plain HDF5 have other uses, and are left to the host.
 */
public final class ClaimedFiles {
  /** OPUS counts its extensions up from 0. */
  private static final Pattern OF_SPECTRA =
      Pattern.compile(
          "wdf|wi[pd]|spc|sp[ag]|map|j?dx|jcm|jcamp|xml|l6[ms]|sp|fsm|tvf|asp|mat|\\d{1,3}");

  /** These hold camera frames and plain arrays too, which other plugins open as images. */
  private static final Pattern ALSO_OF_IMAGES =
      Pattern.compile("hdr|dat|img|bi[lp]|bsq|npy|spe|sif|hspy");

  private ClaimedFiles() {}

  /** A file with any other extension is not even opened. */
  public static boolean includes(Path file) {
    String extension = FileNames.extension(FileNames.unpacked(file));
    try {
      return OF_SPECTRA.matcher(extension).matches()
          ? isRecognized(file)
          : ALSO_OF_IMAGES.matcher(extension).matches() && isRecognized(file) && hasAxis(file);
    } catch (IOException | DataException e) {
      return false;
    }
  }

  private static boolean isRecognized(Path file) throws IOException {
    SpectraReader reader = Formats.readerFor(file);
    return !(reader instanceof TableReader || reader instanceof TiffReader);
  }

  /** These formats are read on demand, so this costs no more than their header. */
  private static boolean hasAxis(Path file) {
    try (Cube cube = SpectraFiles.open(file)) {
      return !cube.axis().isChannelCount();
    }
  }
}
