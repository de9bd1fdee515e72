package org.spectraprep.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.spectraprep.methods.Reach;
import org.spectraprep.methods.StepContext;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.PlanarStore;
import org.spectraprep.spectra.Tile;
import org.spectraprep.spectra.WorkRows;

/** Steps that go over a cube together, tile by tile, with no copy of the map between them. */
final class Pass {
  private final List<Entry> entries = new ArrayList<>();

  /** By the index of the step whose input each looks at. */
  private final Map<Integer, Inspection> inspections = new TreeMap<>();

  private record Entry(BoundStep bound, StepContext context, boolean countGaps) {}

  void add(BoundStep bound, StepContext context, boolean countGaps) {
    entries.add(new Entry(bound, context, countGaps));
  }

  /** Looks at the input of the step that was added last. */
  void inspect(Inspection inspection) {
    inspections.put(entries.size() - 1, inspection);
  }

  boolean isEmpty() {
    return entries.isEmpty();
  }

  /** The same steps, reporting nothing: for data other than the run's own. */
  Pass quiet(Training training) {
    Pass quiet = new Pass();
    entries.stream()
        .filter(entry -> entry.bound().changesAxis() || training.follows(entry.bound().id()))
        .forEach(entry -> quiet.add(entry.bound(), entry.context().quiet(), false));
    return quiet;
  }

  /** The steps for this source. Only the first can have learned, and so can adapt. */
  Pass adaptedTo(Cube source, Workers workers) {
    Pass adapted = new Pass();
    adapted.inspections.putAll(inspections);
    for (Entry entry : entries) {
      adapted.add(
          adapted.isEmpty()
              ? entry.bound().adaptedTo(source, workers, entry.context())
              : entry.bound(),
          entry.context(),
          entry.countGaps());
    }
    return adapted;
  }

  /** A pass that gives the uncertainty of the first step's result. */
  Pass uncertainty(Cube source) {
    Entry first = entries.get(0);
    Pass uncertainty = new Pass();
    uncertainty.add(first.bound().uncertainty(source.axis()), first.context().quiet(), false);
    return uncertainty;
  }

  Axis resultAxis(Cube source) {
    return isEmpty() ? source.axis() : entries.get(entries.size() - 1).bound().storedResultAxis();
  }

  void run(Cube source, PlanarStore target, Workers workers) {
    Tiling tiling =
        Tiling.forApplying(
            source,
            entries.stream()
                .mapToInt(entry -> entry.bound().storedResultAxis().size())
                .reduce(source.channels(), Math::max),
            entries.stream()
                .mapToInt(entry -> entry.bound().step().largestTile())
                .min()
                .orElse(Tile.USUAL_WIDTH),
            workers.threads());
    Reach reach = isEmpty() ? Reach.NONE : entries.get(0).bound().reach(source.geometry());
    String task =
        entries.stream()
            .map(entry -> entry.bound().id())
            .distinct()
            .collect(Collectors.joining(", "));
    int channels = resultAxis(source).size();
    workers.run(
        task,
        tiling.blocks(),
        index -> {
          Block block = tiling.block(index, reach, workers.buffers());
          float[][] rows = workers.buffers().results(channels, block.count());
          WorkRows work = workers.buffers().work(tiling.tileValues());
          block.forEachTile(
              tiling.tileWidth(),
              tile ->
                  work.lendTo(
                      () -> narrow(apply(tile, block), rows, tile.pixels()[0] - block.first())));
          target.write(block.first(), block.count(), rows);
          return block.first();
        },
        target::reached);
    inspections.values().forEach(Inspection::report);
  }

  private Tile apply(Tile tile, Block block) {
    Tile current = tile;
    for (int index = 0; index < entries.size(); index++) {
      Entry entry = entries.get(index);
      entry.context().stopIfCancelled();
      Inspection inspection = inspections.get(index);
      if (inspection != null) {
        inspection.see(current);
      }
      Tile input = current;
      current =
          Failures.naming(
              entry.bound().id(),
              () -> entry.bound().apply(input, block, entry.context(), entry.countGaps()));
    }
    return current;
  }

  private static void narrow(Tile tile, float[][] rows, int offset) {
    for (int c = 0; c < rows.length; c++) {
      double[] source = tile.row(c);
      float[] row = rows[c];
      for (int p = 0; p < source.length; p++) {
        row[offset + p] = (float) source[p];
      }
    }
  }
}
