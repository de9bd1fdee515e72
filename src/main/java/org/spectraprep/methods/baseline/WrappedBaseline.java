package org.spectraprep.methods.baseline;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.spectraprep.methods.AlongSpectrum;
import org.spectraprep.methods.LearningStep;
import org.spectraprep.methods.PlacedStep;
import org.spectraprep.methods.RegionStep;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.Survey;
import org.spectraprep.methods.baseline.support.TransformedSurvey;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Range;
import org.spectraprep.spectra.Tile;

/** A step built around another that subtracts a baseline. It splits at gaps as that one does. */
interface WrappedBaseline extends AlongSpectrum, RegionStep, PlacedStep {
  /** What is done around the inner step. */
  interface Wrapping {
    /** The corrected spectra, given a way to the inner step's baselines. */
    Tile correct(Tile spectra, BiFunction<Tile, StepContext, Tile> baselines, StepContext context);

    /** What a step that learns first gets to see of the spectra. */
    default Tile shown(Tile spectra) {
      return spectra;
    }

    default String resultUnit(String valueUnit) {
      return valueUnit;
    }

    /** This wrapping for one stretch of an axis with gaps. */
    default Wrapping within(Axis stretch, Axis whole) {
      return this;
    }
  }

  Step inner();

  Wrapping wrapping();

  /** Wraps a step now or, if it learns first, once it has learned. */
  static Step of(Step step, Wrapping wrapping) {
    return step instanceof SpectrumStep alone
        ? new Applied(alone, wrapping)
        : new Learning((LearningStep) step, wrapping);
  }

  static Tile difference(Tile spectra, Tile less) {
    Tile difference = spectra.blank();
    for (int c = 0; c < spectra.channels(); c++) {
      Rows.subtract(spectra.row(c), less.row(c), difference.row(c), spectra.width());
    }
    return difference;
  }

  @Override
  default List<Range> regions() {
    return inner() instanceof RegionStep ranged ? ranged.regions() : List.of();
  }

  @Override
  default Step withRegions(List<Range> others) {
    return of(
        inner() instanceof RegionStep ranged ? ranged.withRegions(others) : inner(), wrapping());
  }

  @Override
  default Optional<Step> within(Axis stretch, Axis whole) {
    return PlacedStep.partOf(inner(), stretch, whole)
        .map(part -> of(part, wrapping().within(stretch, whole)));
  }

  /** Around a step that sees each spectrum alone. */
  record Applied(SpectrumStep inner, Wrapping wrapping) implements WrappedBaseline, SpectrumStep {
    @Override
    public int minimumChannels() {
      return inner.minimumChannels();
    }

    @Override
    public int largestTile() {
      return inner.largestTile();
    }

    @Override
    public String resultUnit(String valueUnit, Axis axis) {
      return wrapping.resultUnit(valueUnit);
    }

    @Override
    public Tile apply(Tile spectra, StepContext context) {
      return wrapping.correct(spectra, this::baselines, context);
    }

    private Tile baselines(Tile spectra, StepContext context) {
      return inner instanceof Baseline baseline
          ? baseline.estimate(spectra, context)
          : WrappedBaseline.difference(spectra, inner.apply(spectra, context));
    }
  }

  /** Around a step that learns from the set first. */
  record Learning(LearningStep inner, Wrapping wrapping) implements WrappedBaseline, LearningStep {
    @Override
    public int minimumChannels() {
      return inner.minimumChannels();
    }

    @Override
    public String resultUnit(String valueUnit, Axis axis) {
      return wrapping.resultUnit(valueUnit);
    }

    @Override
    public Step learn(Survey spectra, StepContext context) {
      return WrappedBaseline.of(
          inner.learn(new TransformedSurvey(spectra, wrapping::shown), context), wrapping);
    }
  }
}
