package org.spectraprep.engine;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.spectraprep.methods.LearningStep;
import org.spectraprep.methods.LearnsAxis;
import org.spectraprep.methods.PlainArrays;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.detector.AutomaticStep;
import org.spectraprep.methods.detector.History;
import org.spectraprep.methods.detector.SetAside;
import org.spectraprep.methods.detector.Warnings;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.MemoryStore;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.PlanarStore;
import org.spectraprep.spectra.Store;
import org.spectraprep.spectra.store.Scratch;

/**
 * One run of the engine. Steps gather in a pass until one needs the whole set or its neighbours;
 * only then is a working copy written, and the one before it released.
 */
final class Run {
  /** 16 MB to a task: worth handing to a thread, and short enough to share evenly. */
  private static final int PLANE_BATCH_VALUES = 1 << 22;

  private final Workers workers;
  private final Scratch scratch;
  private final Report report;
  private final Axis inputAxis;
  private final List<Store> workingCopies = new ArrayList<>();
  private final List<Pass> finished = new ArrayList<>();
  private Pass pass = new Pass();
  private Cube source;
  private Metadata metadata;

  /** The faults that a stage has looked for, so that the next need not warn again. */
  private final Set<Inspection.Check> examined = EnumSet.noneOf(Inspection.Check.class);

  Run(Cube input, Workers workers, Scratch scratch) {
    this.workers = workers;
    this.scratch = scratch;
    report = new Report(input.geometry());
    inputAxis = input.axis();
    source = input;
    metadata = input.metadata();
  }

  Result through(List<Stage> stages, boolean withUncertainty) {
    for (int position = 0; position < stages.size(); position++) {
      Stage stage = stages.get(position);
      StepContext context = report.contextFor(position, stage.id(), workers);
      add(stage, context);
      metadata = metadata.withHistoryLine(stage.line());
    }
    Pass last = pass.adaptedTo(source, workers);
    Cube result = write(last, source, metadata);
    if (withUncertainty) {
      Metadata description =
          metadata
              .withName(metadata.name() + " uncertainty")
              .withHistoryLine(
                  "# This is the standard uncertainty of the result of the steps above.");
      Cube uncertainty = write(last.uncertainty(source), source, description);
      workingCopies.remove(uncertainty.store());
      report.setUncertainty(uncertainty);
    }
    workingCopies.remove(result.store());
    return new Result(result, report);
  }

  void releaseWorkingCopies() {
    workingCopies.forEach(Store::close);
    workingCopies.clear();
  }

  private void add(Stage stage, StepContext context) {
    boolean raw = History.keepsFaults(metadata);
    Axis axis = pass.resultAxis(source);
    boolean first = true;
    for (Step step : stage.steps()) {
      if (raw && step instanceof AutomaticStep automatic) {
        setAside(stage.id(), automatic.preparation(), context);
        raw = false;
      }
      add(stage, step.given(metadata), context);
      Set<Inspection.Check> checks = Inspection.checksFor(stage, metadata);
      checks.removeAll(examined);
      if (first && !checks.isEmpty()) {
        pass.inspect(new Inspection(axis, source.pixels(), checks, context));
        examined.addAll(checks);
      }
      first = false;
    }
  }

  /** Sound data need no working copy for it. */
  private void setAside(String id, SetAside step, StepContext context) {
    if (!pass.isEmpty()) {
      finishPass();
    }
    Stage stage = Stage.of(id, step);
    BoundStep learned = Failures.naming(id, () -> learn(stage, step, context));
    if (!learned.step().equals(SpectrumStep.UNCHANGED)) {
      pass.add(learned, context, finished.isEmpty());
    }
    examined.addAll(EnumSet.of(Inspection.Check.PLATEAUS, Inspection.Check.SEAMS));
  }

  private void add(Stage stage, Step step, StepContext context) {
    if (!(step instanceof SpectrumStep) && !pass.isEmpty()) {
      finishPass();
    }
    Axis axis = pass.resultAxis(source);
    BoundStep bound =
        Failures.naming(
            stage.id(),
            () ->
                step instanceof LearningStep learning
                    ? learn(stage, learning, context)
                    : new BoundStep(stage.id(), step, axis));
    pass.add(bound, context, finished.isEmpty() && pass.isEmpty());
    bound.measurement(axis).ifPresent(last -> report.endsIn(last, last.legend().inOrderOf(axis)));
    metadata = metadata.withValueUnit(step.resultUnit(metadata.valueUnit(), axis));
  }

  private BoundStep learn(Stage stage, LearningStep step, StepContext context) {
    Training choice = stage.training();
    Cube training = choice.choose(source, other -> repeatEarlierPasses(other, choice), workers);
    choice.notes().forEach(context::note);
    choice.warnings(source, training).forEach(text -> context.note(Warnings.PREFIX + text));
    if (!(step instanceof LearnsAxis) && !training.axis().equals(source.axis())) {
      throw new DataException(
          "The spectra to learn from lie on another axis ("
              + training.axis()
              + ") than the data ("
              + source.axis()
              + "). Resample them first.");
    }
    CubeSurvey survey = new CubeSurvey(stage.id(), step, training, workers);
    PlainArrays.requireChannels(step, survey.axis().size());
    if (!training.equals(source) && survey.axis().size() < training.channels()) {
      context.note("The result is NaN in the channels that all the spectra to learn from lack.");
    }
    Step learned = Stretches.learned(step, survey, context);
    return BoundStep.learned(stage.id(), learned, source.axis(), survey.view());
  }

  private Cube repeatEarlierPasses(Cube other, Training training) {
    if (!other.axis().equals(inputAxis)) {
      throw new DataException(
          "The spectra to learn from lie on another axis ("
              + other.axis()
              + ") than the input ("
              + inputAxis
              + "). Resample them first.");
    }
    Cube current = other;
    for (Pass earlier : finished) {
      current =
          write(earlier.quiet(training).adaptedTo(current, workers), current, other.metadata());
    }
    return current;
  }

  private void finishPass() {
    source = write(pass.adaptedTo(source, workers), source, metadata);
    workingCopies.remove(source.store());
    releaseWorkingCopies();
    workingCopies.add(source.store());
    finished.add(pass);
    pass = new Pass();
  }

  private Cube write(Pass steps, Cube from, Metadata description) {
    Axis axis = steps.resultAxis(from);
    PlanarStore target =
        scratch.allocate(from.geometry(), axis.size(), () -> planes(from.geometry(), axis.size()));
    workingCopies.add(target);
    steps.run(from, target, workers);
    return new Cube(from.geometry(), axis, description, target);
  }

  /** On one thread, clearing the planes would take as long as a quick step does on several. */
  private MemoryStore planes(Geometry geometry, int channels) {
    float[][] planes = new float[channels * geometry.layers()][];
    int batch = Math.max(1, PLANE_BATCH_VALUES / geometry.planeSize());
    workers.runQuietly(
        (planes.length - 1) / batch + 1,
        index -> {
          for (int i = index * batch; i < Math.min(planes.length, (index + 1) * batch); i++) {
            planes[i] = new float[geometry.planeSize()];
          }
        });
    return new MemoryStore(geometry, channels, i -> planes[i]);
  }
}
