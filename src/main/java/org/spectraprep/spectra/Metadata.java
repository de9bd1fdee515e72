package org.spectraprep.spectra;

import java.util.List;
import java.util.stream.Stream;

/**
 * What is known about spectra besides their numbers.
 *
 * @param name a title for windows and plots
 * @param valueUnit the unit of the intensities, or empty
 * @param laser the excitation wavelength in nm, or NaN
 * @param history the recipe lines that made these spectra, oldest first
 * @param labels one name or class per spectrum, or none
 */
public record Metadata(
    String name, String valueUnit, double laser, List<String> history, List<String> labels) {
  public Metadata {
    history = List.copyOf(history);
    labels = List.copyOf(labels);
  }

  /**
   * Metadata with nothing known but a name.
   *
   * @param name a title for windows and plots
   */
  public static Metadata named(String name) {
    return new Metadata(name, "", Double.NaN, List.of(), List.of());
  }

  /**
   * A copy with another name.
   *
   * @param value a title for windows and plots
   */
  public Metadata withName(String value) {
    return new Metadata(value, valueUnit, laser, history, labels);
  }

  /**
   * A copy with another unit of intensity.
   *
   * @param value such as counts, or empty
   */
  public Metadata withValueUnit(String value) {
    return new Metadata(name, value, laser, history, labels);
  }

  /**
   * A copy with another excitation wavelength.
   *
   * @param value in nm, or NaN
   */
  public Metadata withLaser(double value) {
    return new Metadata(name, valueUnit, value, history, labels);
  }

  /**
   * A copy with other labels.
   *
   * @param value one name or class for each spectrum, or none
   */
  public Metadata withLabels(List<String> value) {
    return new Metadata(name, valueUnit, laser, history, value);
  }

  /**
   * A copy with one more step in its history.
   *
   * @param line the step, as in a recipe
   */
  public Metadata withHistoryLine(String line) {
    return new Metadata(
        name, valueUnit, laser, Stream.concat(history.stream(), Stream.of(line)).toList(), labels);
  }

  /** A heading for the intensity axis of a plot. */
  public String valueTitle() {
    return valueUnit.isEmpty() ? "Intensity" : "Intensity (" + valueUnit + ")";
  }
}
