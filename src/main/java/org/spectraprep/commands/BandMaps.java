package org.spectraprep.commands;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.spectraprep.commands.convert.BandImage;
import org.spectraprep.engine.StoredSpectra;
import org.spectraprep.methods.LearningStep;
import org.spectraprep.methods.Measurement;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.Survey;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Legend;
import org.spectraprep.spectra.ParameterException;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.Range;
import org.spectraprep.spectra.Tile;

/** One measure of up to three bands, each divided by that of another if there is one. */
record BandMaps(List<Range> ranges, Optional<Range> divisor, BandImage band)
    implements LearningStep {
  private static final int MAX_BANDS = 3;

  /** Whether a band is there depends on the whole map, so the images come first. */
  private record Lookup(Legend legend, List<float[]> images) implements Measurement {
    @Override
    public double[][] measure(Tile bridged, Tile measured, StepContext context) {
      return images.stream()
          .map(image -> Arrays.stream(bridged.pixels()).mapToDouble(p -> image[p]).toArray())
          .toArray(double[][]::new);
    }
  }

  BandMaps {
    if (ranges.isEmpty() || ranges.size() > MAX_BANDS) {
      throw new ParameterException("Band Map needs one to three bands, as in bands=990-1010.");
    }
    if (Set.copyOf(ranges).size() < ranges.size()) {
      throw new ParameterException("bands names a range twice. Keep one.");
    }
  }

  String title() {
    return ranges.size() == 1 ? name(ranges.get(0)) : measure() + " composite";
  }

  Map<String, float[]> of(Cube cube, Progress progress, Consumer<String> notes) {
    Optional<float[]> denominators =
        divisor.map(
            range -> denominators(band.of(cube, "over", range, progress, notes), range, notes));
    Map<String, float[]> images = new LinkedHashMap<>();
    for (Range range : ranges) {
      float[] values = band.of(cube, "bands", range, progress, notes);
      denominators.ifPresent(below -> divide(values, below));
      images.put(name(range), values);
    }
    return images;
  }

  @Override
  public Axis resultAxis(Axis axis) {
    Range.mask("bands", ranges, axis);
    Range.mask("over", divisor.stream().toList(), axis);
    return axis;
  }

  @Override
  public String resultUnit(String valueUnit, Axis axis) {
    String value = valueUnit.isEmpty() ? "intensity" : valueUnit;
    String along =
        axis.isChannelCount() ? "channels" : axis.unit().isEmpty() ? "axis units" : axis.unit();
    return divisor.isPresent()
        ? "ratio"
        : switch (band.measure()) {
          case HEIGHT -> value;
          case AREA -> value + " x " + along;
          case POSITION, WIDTH -> along;
        };
  }

  @Override
  public Step learn(Survey spectra, StepContext context) {
    StoredSpectra stored = (StoredSpectra) spectra;
    Map<String, float[]> images = of(stored.cube(), stored.progress(), context::note);
    Legend.Display display = images.size() > 1 ? Legend.Display.COMPOSITE : Legend.Display.SEPARATE;
    return new Lookup(
        new Legend(title(), List.copyOf(images.keySet()), display, null),
        List.copyOf(images.values()));
  }

  private String name(Range range) {
    return measure() + " " + range + divisor.map(other -> " over " + other).orElse("");
  }

  private String measure() {
    return band.measure().name().toLowerCase(Locale.ROOT);
  }

  /** A ratio to a band that is not there would be noise of any size and sign. */
  private float[] denominators(float[] values, Range range, Consumer<String> notes) {
    int absent = 0;
    for (int p = 0; p < values.length; p++) {
      if (values[p] <= 0) {
        values[p] = Float.NaN;
        absent++;
      }
    }
    if (absent > 0) {
      notes.accept(
          range
              + ": "
              + absent
              + " of "
              + values.length
              + " spectra have no positive "
              + measure()
              + " to divide by, and are NaN.");
    }
    return values;
  }

  private static void divide(float[] values, float[] denominators) {
    for (int p = 0; p < values.length; p++) {
      values[p] /= denominators[p];
    }
  }
}
