package org.spectraprep.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spectraprep.methods.Neighbors;
import org.spectraprep.methods.Reach;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.Survey;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.Tile;

/** Lets a learning step pass over a cube. */
final class CubeSurvey implements Survey, StoredSpectra {
  private final String task;
  private final Cube cube;
  private final Workers workers;
  private final StepView view;

  /** The part of the view that the step sees. */
  private final Stretch stretch;

  /** For this step, which sets what becomes of missing values. */
  CubeSurvey(String id, Step step, Cube cube, Workers workers) {
    this(id, StepView.learning(step, cube, id + ", learning", workers), cube, workers);
  }

  CubeSurvey(String id, StepView view, Cube cube, Workers workers) {
    task = id + ", learning";
    this.cube = cube;
    this.workers = workers;
    this.view = view;
    Axis axis = view.order().axis();
    stretch = new Stretch(IntStream.range(0, axis.size()).toArray(), axis);
  }

  private CubeSurvey(CubeSurvey whole, Stretch stretch) {
    task = whole.task;
    cube = whole.cube;
    workers = whole.workers;
    view = whole.view;
    this.stretch = stretch;
  }

  CubeSurvey within(Stretch part) {
    return new CubeSurvey(this, part);
  }

  StepView view() {
    return view;
  }

  @Override
  public Cube cube() {
    return cube;
  }

  @Override
  public Progress progress() {
    return workers;
  }

  @Override
  public Axis axis() {
    return stretch.axis();
  }

  @Override
  public Geometry geometry() {
    return cube.geometry();
  }

  @Override
  public Metadata metadata() {
    return cube.metadata();
  }

  @Override
  public <T> T reduce(Function<Tile, T> summarize, BinaryOperator<T> merge) {
    return reduce(Reach.NONE, (tile, neighbors) -> summarize.apply(tile), merge);
  }

  @Override
  public <T> T reduce(
      Reach reach, BiFunction<Tile, Neighbors, T> summarize, BinaryOperator<T> merge) {
    Tiling tiling = Tiling.forLearning(cube);
    Total<T> total = new Total<>(merge);
    workers.run(
        task,
        tiling.blocks(),
        index -> {
          Block block = tiling.block(index, reach, workers.buffers());
          Total<T> part = new Total<>(merge);
          block.forEachTile(
              tiling.tileWidth(),
              tile -> {
                workers.stopIfCancelled();
                Tile live = view.of(tile).filled();
                if (live.width() > 0) {
                  part.add(
                      summarize.apply(stretch.of(live), stretch.of(block.neighborsOf(live, view))));
                }
              });
          return part.value();
        },
        part -> part.ifPresent(total::add));
    return total.value().orElseThrow(CubeSurvey::noData);
  }

  @Override
  public Tile sample(int most) {
    Tile sample = PixelSampler.sample(cube, most, task, workers);
    if (sample.width() == 0) {
      throw noData();
    }
    return stretch.of(view.of(sample).filled());
  }

  @Override
  public <T> List<T> inParallel(int count, IntFunction<T> job) {
    List<T> results = new ArrayList<>();
    workers.run(task, count, job, results::add);
    return results;
  }

  private static DataException noData() {
    return new DataException(
        "No spectrum has any data to learn from. Check the input and the selection.");
  }

  private static final class Total<T> {
    private final BinaryOperator<T> merge;
    private @Nullable T value;

    Total(BinaryOperator<T> merge) {
      this.merge = merge;
    }

    void add(T part) {
      value = value == null ? part : merge.apply(value, part);
    }

    Optional<T> value() {
      return Optional.ofNullable(value);
    }
  }
}
