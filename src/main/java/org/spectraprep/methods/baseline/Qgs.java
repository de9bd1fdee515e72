package org.spectraprep.methods.baseline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spectraprep.methods.RegionStep;
import org.spectraprep.methods.Spectrum;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.baseline.region.Region;
import org.spectraprep.methods.baseline.support.EndPoints;
import org.spectraprep.numerics.linalg.Whittaker;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Numbers;
import org.spectraprep.spectra.Range;
import org.spectraprep.spectra.Require;
import org.spectraprep.spectra.Tile;

/**
 * A baseline under each signal region, from its flanks alone: one quadratic, or {@code GradSuck}
 * where the flanks disagree with it (Yao et al. 2020, doi:10.3788/gzxb20204912.1230003).
 *
 * @param regions none to find the bands of each spectrum
 * @param fit which fit the regions get
 * @param flank the channels to each side of a region; 0 for one and a half times its width
 * @param guard whether to shorten flanks at a step or a band, ask less of short ones, and keep a
 *     sharp step sharp
 * @param outside what becomes of the channels outside the regions
 */
public record Qgs(List<Range> regions, Fit fit, int flank, boolean guard, Outside outside)
    implements Baseline, RegionStep {
  /** A line for each of more regions would bury the rest of the report. */
  private static final int MAX_LISTED = 20;

  /** Reaches over some 18 channels: smooth in the noise, yet supple enough for ripples. */
  private static final double OUTSIDE_LAMBDA = 1e5;

  /** Which fit the regions get. */
  public enum Fit {
    AUTO,
    GRADSUCK,
    QUADRATIC
  }

  /** What becomes of the channels outside the regions, on which the paper is silent. */
  public enum Outside {
    SMOOTH,
    ZERO,
    KEEP
  }

  public Qgs {
    regions = List.copyOf(regions);
    Require.that(flank == 0 || flank >= 3, "flank", "3 or more channels, or 0 to choose", flank);
  }

  @Override
  public Step withRegions(List<Range> others) {
    return new Qgs(others, fit, flank, guard, outside);
  }

  @Override
  public Tile estimate(Tile input, StepContext context) {
    Tile spectra = EndPoints.tamed(input);
    boolean[] given = Range.mask("regions", regions, spectra.axis());
    if (Region.runs(given).contains(new Region(0, given.length))) {
      throw new DataException(
          "regions covers the whole spectrum. Leave some baseline beside the bands to fit from.");
    }
    boolean needsBands = regions.isEmpty() || outside == Outside.SMOOTH;
    Tile rough = needsBands ? RoughBaseline.of(spectra, context) : spectra;
    return spectra.mapSpectra(
        (p, values) -> {
          context.stopIfCancelled();
          return fitOne(
              new Spectrum(spectra.axis(), values, spectra.pixels()[p], context),
              given,
              rough.spectrum(p));
        });
  }

  private double[] fitOne(Spectrum spectrum, boolean[] given, double[] rough) {
    double[] y = spectrum.values();
    boolean[] bands = Region.bands(y, rough, width -> 2 + width / 6);
    RegionFitter fitter =
        new RegionFitter(this, spectrum.axis().values(), y, regions.isEmpty() ? bands : given);
    List<Region> found = Region.runs(fitter.inRegion());
    double[] baseline = y.clone();
    List<RegionFitter.Outcome> outcomes = new ArrayList<>();
    for (Region region : found) {
      spectrum.context().stopIfCancelled();
      if (regions.isEmpty() && (region.start() == 0 || region.end() == y.length)) {
        System.arraycopy(rough, region.start(), baseline, region.start(), region.width());
        outcomes.add(RegionFitter.Outcome.ROUGH);
      } else {
        outcomes.add(fitter.fit(region, baseline));
      }
    }
    report(spectrum, found, outcomes);
    fillOutside(baseline, fitter.inRegion(), bands);
    return baseline;
  }

  /** The smooth curve passes under the bands that the user left out. */
  private void fillOutside(double[] baseline, boolean[] inRegion, boolean[] bands) {
    if (outside == Outside.ZERO) {
      return;
    }
    double[] filling = new double[baseline.length];
    if (outside == Outside.SMOOTH) {
      double[] weights = new double[baseline.length];
      Arrays.setAll(weights, c -> bands[c] && !inRegion[c] ? 1e-9 : 1);
      filling = Whittaker.smooth(baseline, weights, OUTSIDE_LAMBDA);
    }
    for (int c = 0; c < baseline.length; c++) {
      baseline[c] = inRegion[c] ? baseline[c] : filling[c];
    }
  }

  private void report(Spectrum spectrum, List<Region> found, List<RegionFitter.Outcome> outcomes) {
    StepContext context = spectrum.context();
    if (found.isEmpty()) {
      spectrum.flag("had no band clear of the noise");
    }
    if (context.isSingleSpectrum() && found.size() > MAX_LISTED) {
      for (RegionFitter.Outcome outcome : EnumSet.copyOf(outcomes)) {
        context.note(
            "These regions got "
                + outcome.text()
                + ": "
                + IntStream.range(0, found.size())
                    .filter(i -> outcomes.get(i) == outcome)
                    .mapToObj(i -> name(found.get(i), spectrum.axis()))
                    .collect(Collectors.joining(","))
                + ".");
      }
    } else if (context.isSingleSpectrum() || !regions.isEmpty()) {
      for (int i = 0; i < found.size(); i++) {
        String name = name(found.get(i), spectrum.axis());
        if (context.isSingleSpectrum()) {
          context.note("Region " + name + " got " + outcomes.get(i).text() + ".");
        } else {
          spectrum.flag("got, in region " + name + ", " + outcomes.get(i).text());
        }
      }
    } else {
      context.note(
          "Each spectrum has its own regions. The quality images count them, and those that got GradSuck.");
      spectrum.measure("regions", found.size());
      spectrum.measure(
          "regions with GradSuck",
          (double) outcomes.stream().filter(RegionFitter.Outcome::isGradSuck).count());
    }
  }

  private static String name(Region region, Axis axis) {
    return Numbers.rounded(axis.value(region.start()), 6)
        + "-"
        + Numbers.rounded(axis.value(region.end() - 1), 6);
  }
}
