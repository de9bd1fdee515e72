package org.spectraprep.io.tiff;

import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.VirtualStack;
import ij.measure.Calibration;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.spectraprep.io.envi.StoredGeometry;
import org.spectraprep.io.spi.SliceLabels;
import org.spectraprep.io.spi.StoredMetadata;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.MemoryStore;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.Picture;
import org.spectraprep.spectra.PlanarStore;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.Scale;

/** Makes calibrated 32-bit ImageJ stacks of cubes and pictures. */
public final class StackWriter {
  private StackWriter() {}

  /** A stack in memory. It takes over the planes of a cube that is in memory already. */
  public static ImagePlus image(Cube cube, Progress progress) {
    return image(cube, axisLabels(cube), progress);
  }

  /** The same with a label for each channel, in place of the axis. */
  public static ImagePlus image(Cube cube, IntFunction<String> labels, Progress progress) {
    Geometry geometry = cube.geometry();
    MemoryStore planes = cube.store() instanceof MemoryStore memory ? memory : copy(cube, progress);
    ImageStack stack =
        new ImageStack(geometry.width(), geometry.height()) {
          @Override
          public @Nullable String getShortSliceLabel(int slice) {
            return heading(super.getShortSliceLabel(slice));
          }
        };
    for (int[] plane : planeOrder(cube)) {
      stack.addSlice(labels.apply(plane[0]), planes.plane(plane[0], plane[1]));
    }
    return describe(cube, stack);
  }

  /** A stack that reads each plane from the store when it is asked for. */
  public static ImagePlus virtualImage(Cube cube, PlanarStore planes) {
    return virtualImage(cube, planes, axisLabels(cube), Progress.NONE);
  }

  /** The same with a label for each channel, in place of the axis. */
  public static ImagePlus virtualImage(
      Cube cube, PlanarStore planes, IntFunction<String> labels, Progress progress) {
    return virtualImage(
        cube, planes, labels, () -> new float[cube.geometry().planeSize()], progress);
  }

  /** The same for a writer, which is done with each plane before it asks for the next. */
  static ImagePlus imageToSave(Cube cube, PlanarStore planes, Progress progress) {
    float[] plane = new float[cube.geometry().planeSize()];
    return virtualImage(cube, planes, axisLabels(cube), () -> plane, progress);
  }

  private static ImagePlus virtualImage(
      Cube cube,
      PlanarStore planes,
      IntFunction<String> labels,
      Supplier<float[]> arrays,
      Progress progress) {
    int[][] order = planeOrder(cube);
    Geometry geometry = cube.geometry();
    VirtualStack stack =
        new VirtualStack(geometry.width(), geometry.height(), order.length) {
          @Override
          public ImageProcessor getProcessor(int slice) {
            progress.advance("Saving", (double) slice / order.length);
            float[] plane = arrays.get();
            planes.readPlane(order[slice - 1][0], order[slice - 1][1], plane);
            return new FloatProcessor(geometry.width(), geometry.height(), plane);
          }

          @Override
          public @Nullable String getShortSliceLabel(int slice) {
            return heading(super.getShortSliceLabel(slice));
          }

          @Override
          public String getSliceLabel(int slice) {
            return labels.apply(order[slice - 1][0]);
          }
        };
    stack.setBitDepth(32);
    return describe(cube, stack);
  }

  public static ImagePlus image(Picture picture, Metadata metadata) {
    ImageStack stack = new ImageStack(picture.width(), picture.height());
    picture.planes().forEach(plane -> stack.addSlice(plane.label(), plane.values()));
    ImagePlus image = new ImagePlus(metadata.name() + " " + picture.title(), stack);
    annotate(image, picture.scale(), metadata.withValueUnit("").withLabels(List.of()));
    return image;
  }

  private static IntFunction<String> axisLabels(Cube cube) {
    return channel -> SliceLabels.of(cube.axis(), channel);
  }

  /** A macro's getInfo("slice.label") asks as the window does, and must get every digit. */
  private static @Nullable String heading(@Nullable String label) {
    return IJ.isMacro() ? label : SliceLabels.shortened(label);
  }

  private static MemoryStore copy(Cube cube, Progress progress) {
    MemoryStore planes = MemoryStore.blank(cube.geometry(), cube.channels());
    cube.forEachBlock("Reading", progress, planes::write);
    return planes;
  }

  /** The channel and the layer of each slice. */
  private static int[][] planeOrder(Cube cube) {
    int[][] order = new int[cube.channels() * cube.geometry().layers()][];
    for (int i = 0; i < order.length; i++) {
      int channel = i % cube.channels();
      int layer = i / cube.channels();
      order[cube.geometry().stacking().planeIndex(channel, layer, cube.channels())] =
          new int[] {channel, layer};
    }
    return order;
  }

  private static ImagePlus describe(Cube cube, ImageStack stack) {
    ImagePlus image = new ImagePlus(cube.metadata().name(), stack);
    int[] sizes = cube.geometry().stacking().sizes(cube.channels());
    image.setDimensions(sizes[0], sizes[1], sizes[2]);
    image.setOpenAsHyperStack(cube.geometry().layers() > 1);
    annotate(image, cube.geometry().scale(), cube.metadata());
    image.setProperty("Info", image.getInfoProperty() + StoredAxis.write(cube));
    double step = cube.geometry().scale().layerStep();
    if (step > 0) {
      image.getCalibration().pixelDepth = step;
      image.setProperty("Info", image.getInfoProperty() + StoredGeometry.layerStepLine(step));
    }
    return image;
  }

  private static void annotate(ImagePlus image, Scale scale, Metadata metadata) {
    if (image.getStackSize() == 1) {
      // ImageJ drops the stack of a lone plane, and would take the title for its label.
      image.setProp("Slice_Label", image.getStack().getSliceLabel(1));
    }
    Calibration calibration = new Calibration(image);
    calibration.pixelWidth = scale.pixelWidth();
    calibration.pixelHeight = scale.pixelHeight();
    calibration.xOrigin = 0 - scale.originX() / scale.pixelWidth();
    calibration.yOrigin = 0 - scale.originY() / scale.pixelHeight();
    calibration.setUnit(scale.unit());
    if (!metadata.valueUnit().isEmpty()) {
      calibration.setValueUnit(metadata.valueUnit());
    }
    image.setCalibration(calibration);
    image.setProperty("Info", StoredMetadata.writeForImage(metadata));
  }
}
