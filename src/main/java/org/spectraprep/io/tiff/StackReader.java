package org.spectraprep.io.tiff;

import ij.ImagePlus;
import ij.ImageStack;
import ij.measure.Calibration;
import ij.process.ImageProcessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spectraprep.io.envi.StoredGeometry;
import org.spectraprep.io.spi.FileNames;
import org.spectraprep.io.spi.SliceLabels;
import org.spectraprep.io.spi.StoredMetadata;
import org.spectraprep.io.text.UnitNames;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.MemoryStore;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.PlanarStore;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.Scale;
import org.spectraprep.spectra.Stacking;
import org.spectraprep.spectra.store.Scratch;

/** Sees an ImageJ stack as a cube. TIFF files and open images both come through here. */
public final class StackReader {
  private final ImagePlus image;
  private final Geometry geometry;
  private final Axis axis;
  private final Map<Stacking.Dimension, Optional<Axis>> axes =
      new EnumMap<>(Stacking.Dimension.class);
  private final List<String> notes = new ArrayList<>();

  /**
   * With no dimension given, the spectrum is the one that the labels, or else the sizes, point to.
   */
  public StackReader(ImagePlus image, Stacking.@Nullable Dimension along) {
    if (image.getBitDepth() == 24) {
      throw new DataException(
          image.getTitle()
              + " is an RGB image, which holds no spectra. Open the map with Open Spectra, or use a stack with one slice per channel.");
    }
    this.image = image;
    Stacking.Dimension spectral = along != null ? along : spectralDimension();
    geometry =
        new Geometry(
            image.getWidth(),
            image.getHeight(),
            stacking(spectral),
            scale(image.getCalibration()).withLayerStep(layerStep(spectral)));
    axis = axisAlong(spectral).orElseGet(() -> Axis.channels(size(spectral)));
    if (!axis.isChannelCount() && !labelledAxis(spectral).equals(Optional.of(axis))) {
      notes.add(
          "The slice labels were lost, so the axis was restored from the image's Info: "
              + axis
              + ".");
    }
  }

  /** Refuses spectra whose axis is lost, as ranges would silently be taken for channel numbers. */
  public StackReader requireAxisKept() {
    if (axis.isChannelCount()
        && StoredAxis.isIn(info())
        && longerDimensions().stream()
            .allMatch(d -> axisAlong(d).filter(found -> !found.isChannelCount()).isEmpty())) {
      throw new DataException(
          image.getTitle()
              + " has lost the slice labels that held its spectral axis, and its pixels have changed, so the axis cannot be restored. Open the original again, or open this one in ImageJ and use Set Spectral Axis.");
    }
    return this;
  }

  public Geometry geometry() {
    return geometry;
  }

  public Axis axis() {
    return axis;
  }

  /** What had to be assumed. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  public Metadata metadata() {
    String unit = image.getCalibration().getValueUnit();
    Metadata known =
        Metadata.named(FileNames.stem(image.getTitle()))
            .withValueUnit(unit.equals(Calibration.DEFAULT_VALUE_UNIT) ? "" : unit);
    return StoredMetadata.read(info(), known, geometry.pixels());
  }

  /** Shares the arrays of a 32-bit stack in memory, and copies any other. The caller closes it. */
  public Cube cube(Scratch scratch, Progress progress) {
    ImageStack stack = image.getStack();
    int channels = axis.size();
    Metadata metadata = metadata();
    if (image.getBitDepth() == 32 && !stack.isVirtual()) {
      return new Cube(
          geometry,
          axis,
          metadata,
          new MemoryStore(
              geometry,
              channels,
              i -> (float[]) stack.getPixels(slice(i % channels, i / channels))));
    }
    PlanarStore store = scratch.allocate(geometry, channels);
    try {
      for (int i = 0; i < stack.getSize(); i++) {
        progress.advance("Reading", (double) i / stack.getSize());
        ImageProcessor plane = stack.getProcessor(slice(i % channels, i / channels));
        // The table also undoes the offset under which ImageJ keeps signed 16-bit values.
        plane.setCalibrationTable(image.getCalibration().getCTable());
        store.setPlane(i % channels, i / channels, (float[]) plane.convertToFloat().getPixels());
      }
    } catch (RuntimeException e) {
      store.close();
      throw e;
    }
    return new Cube(geometry, axis, metadata, store);
  }

  /** The layer that the image now shows. */
  public int shownLayer() {
    return IntStream.range(0, image.getStackSize())
            .filter(i -> slice(i % axis.size(), i / axis.size()) == image.getCurrentSlice())
            .findFirst()
            .orElse(0)
        / axis.size();
  }

  private int slice(int channel, int layer) {
    return 1 + geometry.stacking().planeIndex(channel, layer, axis.size());
  }

  private Stacking.Dimension spectralDimension() {
    List<Stacking.Dimension> longer = longerDimensions();
    List<Stacking.Dimension> labelled =
        longer.stream().filter(d -> axisAlong(d).isPresent()).toList();
    List<Stacking.Dimension> candidates = labelled.isEmpty() ? longer : labelled;
    Stacking.Dimension chosen =
        candidates.stream()
            .max(Comparator.comparingInt(this::size))
            .orElse(Stacking.Dimension.SLICES);
    if (candidates.size() > 1) {
      notes.add(
          "The spectrum was taken to run along the "
              + size(chosen)
              + " "
              + chosen.name().toLowerCase(Locale.ROOT)
              + ", the longest dimension; the key 'along' chooses another.");
    }
    return chosen;
  }

  private List<Stacking.Dimension> longerDimensions() {
    return Arrays.stream(Stacking.Dimension.values()).filter(d -> size(d) > 1).toList();
  }

  private String info() {
    return Objects.requireNonNullElse(image.getInfoProperty(), "");
  }

  /** Some conversions label the slices 1, 2, 3, which is no axis either. */
  private Optional<Axis> axisAlong(Stacking.Dimension spectral) {
    return axes.computeIfAbsent(
        spectral,
        d -> {
          Optional<Axis> labelled = labelledAxis(d);
          return labelled
              .filter(found -> !found.isChannelCount())
              .or(() -> storedAxis(d))
              .or(() -> labelled);
        });
  }

  private Optional<Axis> storedAxis(Stacking.Dimension spectral) {
    int size = size(spectral);
    ImageStack stack = image.getStack();
    return StoredAxis.restore(
        info(), size, c -> stack.getProcessor(1 + stacking(spectral).planeIndex(c, 0, size)));
  }

  private Optional<Axis> labelledAxis(Stacking.Dimension spectral) {
    int size = size(spectral);
    ImageStack stack = image.getStack();
    return SliceLabels.parse(
        size, c -> stack.getSliceLabel(1 + stacking(spectral).planeIndex(c, 0, size)));
  }

  private Stacking stacking(Stacking.Dimension spectral) {
    return Stacking.of(spectral, image.getNChannels(), image.getNSlices(), image.getNFrames());
  }

  private int size(Stacking.Dimension dimension) {
    return image.getStackSize() / stacking(dimension).layers();
  }

  private double layerStep(Stacking.Dimension spectral) {
    Calibration calibration = image.getCalibration();
    boolean known =
        calibration.pixelDepth != 1
            || !calibration.getZUnit().equals(calibration.getUnit())
            || StoredGeometry.statesLayerStep(info());
    return known && spectral != Stacking.Dimension.SLICES && image.getNSlices() > 1
        ? UnitNames.converted(
            Math.abs(calibration.pixelDepth), calibration.getZUnit(), calibration.getUnit())
        : 0;
  }

  private Scale scale(Calibration calibration) {
    String unit = UnitNames.ofLength(calibration.getUnit()).replaceFirst("^pixels$", "pixel");
    double height =
        UnitNames.converted(calibration.pixelHeight, calibration.getYUnit(), calibration.getUnit());
    if (Double.isNaN(height)) {
      notes.add(
          "Its x is in "
              + unit
              + " but its y in "
              + calibration.getYUnit()
              + ", so the map has no scale.");
      return Scale.NONE;
    }
    return new Scale(
        calibration.pixelWidth,
        height,
        0 - calibration.xOrigin * calibration.pixelWidth,
        0 - calibration.yOrigin * height,
        unit);
  }
}
