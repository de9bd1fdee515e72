package org.spectraprep.io.tiff;

import ij.CompositeImage;
import ij.ImagePlus;
import ij.ImageStack;
import ij.VirtualStack;
import ij.io.FileInfo;
import ij.io.FileSaver;
import ij.io.TiffEncoder;
import ij.process.LUT;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.spectraprep.io.envi.StoredGeometry;
import org.spectraprep.io.spi.PendingFiles;
import org.spectraprep.io.spi.SpectraWriter;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.PlanarStore;
import org.spectraprep.spectra.Progress;

/** ImageJ TIFF: the axis in the slice labels, the rest in Info. */
public final class TiffWriter implements SpectraWriter {
  @Override
  public void write(
      Cube cube, PlanarStore planes, Path file, PendingFiles pending, Progress progress)
      throws IOException {
    write(StackWriter.imageToSave(cube, planes, progress), pending.open(file));
  }

  /** Uses the encoder directly, as FileSaver turns a failure into a dialog. */
  public static void write(ImagePlus image, OutputStream out) throws IOException {
    ImageStack stack = image.getStack();
    FileInfo info = image.getFileInfo();
    info.description = new FileSaver(image).getDescriptionString();
    info.info =
        Objects.requireNonNullElse(image.getInfoProperty(), "")
            + StoredGeometry.pixelLine(info.pixelWidth, info.pixelHeight);
    info.sliceLabels =
        IntStream.rangeClosed(1, stack.getSize())
            .mapToObj(stack::getSliceLabel)
            .toArray(String[]::new);
    if (image instanceof CompositeImage composite) {
      LUT[] colors = composite.getLuts();
      info.channelLuts = Arrays.stream(colors).map(LUT::getBytes).toArray(byte[][]::new);
      info.displayRanges =
          Arrays.stream(colors).flatMapToDouble(lut -> DoubleStream.of(lut.min, lut.max)).toArray();
    }
    if (stack instanceof VirtualStack virtual && stack.getSize() > 1) {
      info.virtualStack = virtual;
    }
    new TiffEncoder(info).write(out);
  }
}
