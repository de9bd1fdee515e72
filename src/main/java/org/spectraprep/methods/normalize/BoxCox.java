package org.spectraprep.methods.normalize;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.spectraprep.methods.LearningStep;
import org.spectraprep.methods.StepContext;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Numbers;
import org.spectraprep.spectra.Require;
import org.spectraprep.spectra.Tile;

/**
 * The transform {@code (x^power - 1) / power} of each value plus an offset, and for a power of 0
 * its natural logarithm (Box and Cox 1964, doi:10.1111/j.2517-6161.1964.tb00553.x).
 *
 * @param power 1 only shifts the values; lower powers compress the high ones more
 * @param offset added to each value first, to lift it above zero
 */
public record BoxCox(double power, double offset) implements Pointwise {
  /** Beyond this power of either sign, ordinary counts leave the range of a 32-bit image. */
  private static final double MAX_POWER = 5;

  /** Enough values to fix the power to two decimals. */
  private static final int SAMPLED_VALUES = 1 << 16;

  /** Each round of the search keeps two thirds of the range, so these leave 1e-4 of a power. */
  private static final int ROUNDS = 30;

  /**
   * Under this share of their size, a 32-bit image keeps only three digits of the values' spread.
   */
  private static final double SQUEEZED = 1e-4;

  public BoxCox {
    Require.between("power", power, -MAX_POWER, MAX_POWER);
    Require.nonNegative("offset", offset);
  }

  @Override
  public double of(double value) {
    return value + offset > 0 ? ofLogarithm(Math.log(value + offset), power) : Double.NaN;
  }

  @Override
  public Tile apply(Tile spectra, StepContext context) {
    Tile result = Pointwise.super.apply(spectra, context);
    List<Summary> before = Summary.ofColumns(spectra);
    List<Summary> after = Summary.ofColumns(result);
    for (int p = 0; p < spectra.width(); p++) {
      if (before.get(p).deviation() > 0
          && after.get(p).deviation() < SQUEEZED * Math.abs(after.get(p).mean())) {
        context.flag(
            "lost most of their digits to the power; bring the values near 1 first",
            spectra.pixels()[p]);
      }
    }
    return result;
  }

  /** The variant that takes the power under which the values of a set are most nearly normal. */
  public LearningStep withLikeliestPower() {
    return (spectra, context) -> {
      Tile sample = spectra.sample(Math.max(16, SAMPLED_VALUES / spectra.axis().size()));
      double[] logs =
          Arrays.stream(sample.rows())
              .flatMapToDouble(Arrays::stream)
              .filter(value -> value + offset > 0)
              .map(value -> Math.log(value + offset))
              .toArray();
      if (logs.length == 0 || Summary.of(logs).deviation() == 0) {
        throw new DataException(
            "No power can be chosen, as the values above zero are all alike or there are none. Raise offset, or set choose=given.");
      }
      BoxCox likeliest = new BoxCox(likeliestPower(Vectors.centered(logs), context), offset);
      context.note("Chose power=" + Numbers.text(likeliest.power) + ".");
      return likeliest;
    };
  }

  /**
   * With the geometric mean at 1, the likeliest power leaves the least variance, which is convex.
   */
  private static double likeliestPower(double[] logs, StepContext context) {
    DoubleUnaryOperator spread =
        power ->
            Summary.of(Arrays.stream(logs).map(log -> ofLogarithm(log, power)).toArray()).squares();
    double low = -MAX_POWER;
    double high = MAX_POWER;
    for (int round = 0; round < ROUNDS; round++) {
      context.stopIfCancelled();
      double third = (high - low) / 3;
      if (spread.applyAsDouble(low + third) < spread.applyAsDouble(high - third)) {
        high -= third;
      } else {
        low += third;
      }
    }
    return Math.round(1000 * low) / 1000.0;
  }

  private static double ofLogarithm(double logarithm, double power) {
    return power == 0 ? logarithm : Math.expm1(power * logarithm) / power;
  }
}
