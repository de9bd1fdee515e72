package org.spectraprep.commands.job;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.spectraprep.engine.Training;
import org.spectraprep.methods.axis.Alignment;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Progress;

/**
 * Learns from another image or file, once that has been through the same steps as the data.
 *
 * @param input the data as they entered the run
 */
public record OtherTraining(Cube input, Function<Progress, Cube> spectra) implements Training {
  private static final String WHAT = "The spectra to learn from";
  private static final Pattern SOURCE_KEYS =
      Pattern.compile(" learn=\\w+ from=(\\[.*?]|\".*?\"|\\S*)(?= |$)");

  @Override
  public Cube choose(Cube current, UnaryOperator<Cube> earlierSteps, Progress progress) {
    Cube other = spectra.apply(progress);
    List<String> theirs = stepsOf(other);
    List<String> before = stepsOf(input);
    List<String> now = stepsOf(current);
    List<String> inThisRun = now.subList(before.size(), now.size());
    boolean hadNone =
        reshaping(theirs).equals(reshaping(before))
            && inThisRun.stream()
                .allMatch(
                    line ->
                        Collections.frequency(theirs, line) <= Collections.frequency(before, line));
    if (hadNone && Alignment.isPossible(other.axis(), input.axis())) {
      if (!other.axis().equals(input.axis())) {
        // Only what survives a crop need be covered; after a change of unit, that is not known.
        boolean relabelled =
            inThisRun.stream().anyMatch(line -> line.matches("axis\\.(set|shift).*"));
        Alignment.requireCover(WHAT, other.axis(), (relabelled ? input : current).axis());
      }
      return earlierSteps.apply(Alignment.onto(other, input.axis()));
    }
    if (reshaping(theirs).equals(reshaping(now))) {
      Alignment.requireCover(WHAT, other.axis(), current.axis());
      return Alignment.onto(other, current.axis());
    }
    if (hadNone) {
      Alignment.requireCover(WHAT, other.axis(), input.axis());
    }
    throw new DataException(
        WHAT
            + " have been through "
            + describe(theirs)
            + ", but the data through "
            + describe(now)
            + ". Give both the same steps, or run one recipe on raw data that learns from raw spectra.");
  }

  /**
   * The history without what each step learned from: a test set names the training set, which does
   * not.
   */
  private static List<String> stepsOf(Cube spectra) {
    return spectra.metadata().history().stream()
        .map(line -> SOURCE_KEYS.matcher(line).replaceAll(""))
        .toList();
  }

  /**
   * The lines that change what spectra look like. Sets may differ in their axis and spike removal.
   */
  private static List<String> reshaping(List<String> history) {
    return history.stream().filter(line -> !line.matches("(axis|despike)\\..*")).toList();
  }

  private static String describe(List<String> history) {
    return reshaping(history).isEmpty()
        ? "no steps"
        : "'" + String.join("; ", reshaping(history)) + "'";
  }
}
