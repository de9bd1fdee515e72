package org.spectraprep.methods.baseline.support;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.spectraprep.methods.Neighbors;
import org.spectraprep.methods.Reach;
import org.spectraprep.methods.Survey;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.Tile;

/**
 * A set whose tiles pass through a function that keeps their axis. Neighbours come as they are.
 *
 * @param source the set as it is
 * @param transform what each tile passes through
 */
public record TransformedSurvey(Survey source, UnaryOperator<Tile> transform) implements Survey {
  @Override
  public Axis axis() {
    return source.axis();
  }

  @Override
  public Geometry geometry() {
    return source.geometry();
  }

  @Override
  public Metadata metadata() {
    return source.metadata();
  }

  @Override
  public <T> T reduce(Function<Tile, T> summarize, BinaryOperator<T> merge) {
    return source.reduce(tile -> summarize.apply(transform.apply(tile)), merge);
  }

  @Override
  public <T> T reduce(
      Reach reach, BiFunction<Tile, Neighbors, T> summarize, BinaryOperator<T> merge) {
    return source.reduce(
        reach, (tile, neighbors) -> summarize.apply(transform.apply(tile), neighbors), merge);
  }

  @Override
  public Tile sample(int most) {
    return transform.apply(source.sample(most));
  }

  @Override
  public <T> List<T> inParallel(int count, IntFunction<T> task) {
    return source.inParallel(count, task);
  }
}
