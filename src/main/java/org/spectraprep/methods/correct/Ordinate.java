package org.spectraprep.methods.correct;

import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** The ways to state what share of the light a sample passes or reflects. */
public enum Ordinate {
  FRACTION("transmittance", share -> share, value -> value),
  PERCENT("% transmittance", share -> 100 * share, value -> value / 100),
  ABSORBANCE("absorbance", share -> -Math.log10(share), value -> Math.pow(10, -value)),
  KUBELKA_MUNK(
      "Kubelka-Munk",
      share -> share > 0 ? (1 - share) * (1 - share) / (2 * share) : Double.NaN,
      value -> 1 / (1 + value + Math.sqrt(value * (value + 2))));

  private final String unit;

  @SuppressWarnings("ImmutableEnumChecker") // Both are pure functions.
  private final DoubleUnaryOperator fromShare;

  @SuppressWarnings("ImmutableEnumChecker")
  private final DoubleUnaryOperator toShare;

  Ordinate(String unit, DoubleUnaryOperator fromShare, DoubleUnaryOperator toShare) {
    this.unit = unit;
    this.fromShare = fromShare;
    this.toShare = toShare;
  }

  /**
   * What a unit surely says. A bare "transmittance" is written over fractions and percent alike.
   */
  static Optional<Ordinate> ofUnit(String unit) {
    String lower = unit.toLowerCase(Locale.ROOT).strip();
    if (lower.matches(".*(kubelka|k-m|f\\(r\\)).*|km")) {
      return Optional.of(KUBELKA_MUNK);
    }
    if (lower.matches(".*(absorbance|log ?\\(?1/[rt]|optical density).*|abs|od")) {
      return Optional.of(ABSORBANCE);
    }
    return lower.matches(".*(%|percent).*") ? Optional.of(PERCENT) : Optional.empty();
  }

  String unit() {
    return unit;
  }

  /** The word for it in a recipe. */
  String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  double as(Ordinate target, double value) {
    return target == this ? value : target.fromShare.applyAsDouble(toShare.applyAsDouble(value));
  }
}
