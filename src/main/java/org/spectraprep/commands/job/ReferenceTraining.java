package org.spectraprep.commands.job;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.spectraprep.engine.Training;
import org.spectraprep.methods.axis.Alignment;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Progress;

/**
 * A dark, a blank, a lamp or a standard from another image or file. Its values are taken as they
 * are; of the recipe's earlier steps it follows only those that change the axis or repair channels.
 *
 * @param input the data as they entered the run
 */
public record ReferenceTraining(Cube input, Function<Progress, Cube> spectra, Role role)
    implements Training {
  private static final String RELABELS = "axis\\.(set|shift|calibrate)";
  private static final String RESHAPES =
      "(clean|baseline|scatter|normalize|derivative|convert)\\..*|correct\\.(subtract|response)";

  /** What the spectra are for. */
  public enum Role {
    BLANK,
    LAMP,
    /** It stays on its own channels, and need not cover the data's. */
    STANDARD;

    /** Such as "blank". */
    public String noun() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The detector's bad channels are in the reference too, and would come back into the data. */
  @Override
  public boolean follows(String stepId) {
    return stepId.equals("correct.channels");
  }

  @Override
  public Cube choose(Cube current, UnaryOperator<Cube> earlierSteps, Progress progress) {
    Cube other = spectra.apply(progress);
    String what = "The spectra of the " + role.noun();
    boolean relabelled = !missedBy(other, inThisRun(current), RELABELS).isEmpty();
    if (relabelled && Alignment.isPossible(other.axis(), input.axis())) {
      if (role != Role.STANDARD) {
        requireCover(what, other.axis(), input.axis());
      }
      return earlierSteps.apply(Alignment.onto(other, input.axis()));
    }
    if (role != Role.STANDARD && other.axis().equals(input.axis())) {
      return earlierSteps.apply(other);
    }
    if (role != Role.STANDARD
        || !other.axis().unit().equals(current.axis().unit())
        || other.axis().unit().isEmpty()) {
      requireCover(what, other.axis(), current.axis());
    }
    return role == Role.STANDARD ? other : Alignment.onto(other, current.axis());
  }

  @Override
  public List<String> warnings(Cube current, Cube chosen) {
    List<String> missed =
        new ArrayList<>(missedBy(chosen, input.metadata().history(), "axis\\.calibrate"));
    if (role != Role.STANDARD) {
      missed.addAll(missedBy(chosen, input.metadata().history(), "correct\\.channels"));
    }
    if (role == Role.BLANK) {
      missed.addAll(missedBy(chosen, current.metadata().history(), RESHAPES));
    }
    return missed.isEmpty()
        ? List.of()
        : List.of(
            "the data have been through "
                + String.join(" and ", missed)
                + ", but the "
                + role.noun()
                + " has not, as far as its history shows. Give both the same steps.");
  }

  /** Channels that were cropped from a plain count keep their numbers. */
  private static void requireCover(String what, Axis from, Axis to) {
    boolean isPart =
        from.isChannelCount()
            && to.unit().isEmpty()
            && !to.isChannelCount()
            && Arrays.stream(to.values())
                .allMatch(v -> v == Math.rint(v) && v >= 1 && v <= from.size());
    if (!isPart) {
      Alignment.requireCover(what, from, to);
    }
  }

  private List<String> inThisRun(Cube current) {
    List<String> history = current.metadata().history();
    return history.subList(input.metadata().history().size(), history.size());
  }

  /** The ids of this kind among the lines that the other spectra's history lacks. */
  private static List<String> missedBy(Cube other, List<String> lines, String kind) {
    List<String> theirs = ids(other.metadata().history());
    return ids(lines).stream().filter(id -> id.matches(kind) && !theirs.contains(id)).toList();
  }

  private static List<String> ids(List<String> lines) {
    return lines.stream().map(line -> line.split(" ", 2)[0]).distinct().toList();
  }
}
