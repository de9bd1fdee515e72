package org.spectraprep.commands.job;

import java.util.List;
import java.util.function.UnaryOperator;
import org.spectraprep.engine.Training;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Progress;

/**
 * Learns from all the maps of a study.
 *
 * @param input the data as they entered the run
 */
public record StudyTraining(Cube input, Study study) implements Training {
  @Override
  public Cube choose(Cube current, UnaryOperator<Cube> earlierSteps, Progress progress) {
    return new OtherTraining(input, reading -> study.pooled(input.axis(), current.axis(), reading))
        .choose(current, earlierSteps, progress);
  }

  @Override
  public List<String> notes() {
    return study.notes();
  }
}
