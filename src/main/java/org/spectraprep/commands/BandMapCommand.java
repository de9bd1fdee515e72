package org.spectraprep.commands;

import ij.ImagePlus;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.convert.BandImage;
import org.spectraprep.commands.convert.Tables;
import org.spectraprep.commands.job.Source;
import org.spectraprep.commands.options.Setting;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.band.BandMeasure;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.ParameterException;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.Range;

/**
 * Band Map: the height, area, position or width of up to three bands, or their ratio to another.
 */
@Plugin(
    type = Command.class,
    visible = false,
    name = "analyze.band",
    label = "Band Map...",
    headless = true,
    description = "An image of a band's area, height, position or width, or of the ratio of two.")
@Manual(
    basis = Manual.Basis.PUBLISHED,
    example = "bands=990-1020",
    notes =
        "It fits nothing: for the position or width of a noisy or overlapping band, use analyze.peaks. Position and width are NaN where no band stands above the noise.")
public final class BandMapCommand extends AnalysisCommand {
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
  protected List<Step> steps() {
    return List.of(maps());
  }

  /** Alone, it reads only the bands' channels, and so can follow a drag in the viewer. */
  @Override
  Products make(Source source, Products.Extras extras, Progress progress) {
    if (extras.removed() || extras.quality()) {
      return super.make(source, extras, progress);
    }
    validate();
    BandMaps maps = maps();
    Cube cube = source.cube();
    List<String> report = new ArrayList<>(source.notes());
    report.addAll(channelNumberNotes(cube.axis()));
    Map<String, float[]> images = maps.of(cube, progress, report::add);
    ImagePlus image =
        MapImages.of(
            source,
            maps.title(),
            "# Band Map " + Setting.text(settings()),
            images,
            images.size() > 1);
    image.getCalibration().setValueUnit(maps.resultUnit(cube.metadata().valueUnit(), cube.axis()));
    boolean isList = extras.table() || cube.pixels() == 1;
    return Products.of(image, isList ? Tables.ofMeasures(cube, images) : null, List.of(), report);
  }

  private BandMaps maps() {
    List<Range> divisors = Range.parseAll("over", over);
    if (divisors.size() > 1) {
      throw new ParameterException("over must be one range, but is " + over + ".");
    }
    return new BandMaps(
        Range.parseAll("bands", bands),
        divisors.stream().findFirst(),
        new BandImage(choice(BandMeasure.class, measure), baseline));
  }
}
