package org.spectraprep.commands;

import ij.ImagePlus;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.scijava.plugin.Parameter;
import org.spectraprep.commands.convert.BandImage;
import org.spectraprep.commands.convert.Tables;
import org.spectraprep.commands.job.Source;
import org.spectraprep.commands.options.Setting;
import org.spectraprep.methods.band.BandMeasure;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.ParameterException;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.Range;

/**
 * Band Map: the height, area, position or width of up to three bands, or their ratio to another.
 */
public final class BandMapCommand extends SpectraCommand {
  private static final int MAX_BANDS = 3;

  @Parameter(
      label = "Bands",
      description =
          "One range in axis units, as in 990-1010; two or three make a colour composite.",
      style = Setting.RANGES,
      persist = false)
  private String bands = "";

  @Parameter(
      label = "Measure",
      description = "Position is the centroid above half height; width is the full width there.",
      choices = {"area", "height", "position", "width"},
      persist = false)
  private String measure = "area";

  @Parameter(
      label = "Local baseline",
      description =
          "Measures above a straight line through the ends of each range, not above zero.",
      persist = false)
  private boolean baseline;

  @Parameter(
      label = "Ratio: divide by band",
      description = "Optional: one range, whose same measure is the denominator.",
      style = Setting.RANGES,
      persist = false)
  private String over = "";

  @Override
  public void validate() {
    super.validate();
    ranges();
    divisor();
  }

  @Override
  public Products produce(Source source, boolean asTable, Progress progress) {
    validate();
    Cube cube = source.cube();
    List<Range> ranges = ranges();
    Optional<Range> divisor = divisor();
    List<String> report = new ArrayList<>(source.notes());
    report.addAll(channelNumberNotes(cube.axis()));
    BandImage band = new BandImage(choice(BandMeasure.class, measure), baseline);
    Optional<float[]> denominators =
        divisor.map(
            range ->
                denominators(band.of(cube, "over", range, progress, report::add), range, report));
    Map<String, float[]> images = new LinkedHashMap<>();
    for (Range range : ranges) {
      float[] values = band.of(cube, "bands", range, progress, report::add);
      denominators.ifPresent(below -> divide(values, below));
      images.put(measure + " " + range + divisor.map(other -> " over " + other).orElse(""), values);
    }
    String title = ranges.size() == 1 ? images.keySet().iterator().next() : measure + " composite";

    ImagePlus image =
        MapImages.of(
            source, title, "# Band Map " + Setting.text(settings()), images, ranges.size() > 1);
    image.getCalibration().setValueUnit(divisor.isPresent() ? "ratio" : unit(band.measure(), cube));
    boolean isList = asTable || cube.pixels() == 1;
    return Products.of(image, isList ? Tables.ofMeasures(cube, images) : null, List.of(), report);
  }

  private List<Range> ranges() {
    List<Range> ranges = Range.parseAll("bands", bands);
    if (ranges.isEmpty() || ranges.size() > MAX_BANDS) {
      throw new ParameterException("Band Map needs one to three bands, as in bands=990-1010.");
    }
    if (Set.copyOf(ranges).size() < ranges.size()) {
      throw new ParameterException("bands names a range twice. Keep one.");
    }
    return ranges;
  }

  private Optional<Range> divisor() {
    List<Range> ranges = Range.parseAll("over", over);
    if (ranges.size() > 1) {
      throw new ParameterException("over must be one range, but is " + over + ".");
    }
    return ranges.stream().findFirst();
  }

  /** A ratio to a band that is not there would be noise of any size and sign. */
  private float[] denominators(float[] values, Range range, List<String> report) {
    int absent = 0;
    for (int p = 0; p < values.length; p++) {
      if (values[p] <= 0) {
        values[p] = Float.NaN;
        absent++;
      }
    }
    if (absent > 0) {
      report.add(
          range
              + ": "
              + absent
              + " of "
              + values.length
              + " spectra have no positive "
              + measure
              + " to divide by, and are NaN.");
    }
    return values;
  }

  private static void divide(float[] values, float[] denominators) {
    for (int p = 0; p < values.length; p++) {
      values[p] /= denominators[p];
    }
  }

  private static String unit(BandMeasure measure, Cube cube) {
    String value =
        cube.metadata().valueUnit().isEmpty() ? "intensity" : cube.metadata().valueUnit();
    String axis =
        cube.axis().isChannelCount()
            ? "channels"
            : cube.axis().unit().isEmpty() ? "axis units" : cube.axis().unit();
    return switch (measure) {
      case HEIGHT -> value;
      case AREA -> value + " x " + axis;
      case POSITION, WIDTH -> axis;
    };
  }
}
