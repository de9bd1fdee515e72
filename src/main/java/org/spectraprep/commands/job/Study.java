package org.spectraprep.commands.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spectraprep.io.Companions;
import org.spectraprep.io.SpectraFiles;
import org.spectraprep.io.spi.FileNames;
import org.spectraprep.io.spi.ReadRequest;
import org.spectraprep.methods.axis.Alignment;
import org.spectraprep.methods.detector.Warnings;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.MemoryStore;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.Scale;
import org.spectraprep.spectra.Stacking;
import org.spectraprep.spectra.store.Scratch;

/**
 * The maps in a folder, pooled into one set to learn from. Each gives the same number of spectra at
 * most, in small patches, so that pixels keep their neighbours. The folder is read once.
 */
public final class Study {
  /** In pixels: room for a block with neighbours all round, yet hundreds of patches in all. */
  private static final int SIDE = 6;

  /** The pooled set then takes 16 MB. */
  private static final int MAX_VALUES = 1 << 22;

  private static final int MAX_NAMED = 5;

  private final Path folder;
  private final List<Cube> samples = new ArrayList<>();
  private final List<String> unread = new ArrayList<>();

  /** Of this folder, or of the one that holds this file. */
  public Study(Path place) {
    if (!Files.exists(place)) {
      throw new DataException("There is no folder '" + place + "'. Check the name.");
    }
    Path whole = place.toAbsolutePath().normalize();
    folder = Files.isDirectory(whole) ? whole : Objects.requireNonNull(whole.getParent());
  }

  /** In a fixed order, without hidden files and those that are read along with another. */
  public List<Path> files() {
    try (Stream<Path> entries = Files.list(folder)) {
      return Companions.without(
          entries
              .filter(file -> Files.isRegularFile(file) && !FileNames.name(file).startsWith("."))
              .sorted()
              .toList());
    } catch (IOException e) {
      throw new DataException("Cannot list " + folder + ". Check its permissions.", e);
    }
  }

  /** Whether the folder is one of single spectra, which opens as one set. */
  public boolean holdsSingleSpectra() {
    for (Path file : files()) {
      try (Cube cube = SpectraFiles.open(file)) {
        return cube.pixels() == 1;
      } catch (DataException e) {
        // The next file may tell, and this one is named when the folder is read.
      }
    }
    return true;
  }

  /**
   * Every patch as a layer, on an axis.
   *
   * @param needed the part of that axis which every file must cover
   */
  synchronized Cube pooled(Axis axis, Axis needed, Progress progress) {
    Cube first = samples(progress).get(0);
    int layers = samples.stream().mapToInt(sample -> sample.geometry().layers()).sum();
    MemoryStore store = MemoryStore.blank(patches(layers), axis.size());
    int written = 0;
    for (Cube sample : samples) {
      String what = "The spectra of " + sample.metadata().name();
      if (!sample.metadata().history().equals(first.metadata().history())) {
        throw new DataException(
            what
                + " have been through other steps than those of "
                + first.metadata().name()
                + ". Keep only the raw files of the study in "
                + folder
                + ".");
      }
      Alignment.requireCover(
          what, sample.axis(), Alignment.isPossible(needed, axis) ? needed : axis);
      store.write(written, sample.pixels(), Alignment.onto(sample, axis).read(0, sample.pixels()));
      written += sample.pixels();
    }
    return new Cube(
        patches(layers), axis, first.metadata().withName(FileNames.name(folder)), store);
  }

  /** What was read, and what was not. */
  synchronized List<String> notes() {
    String read =
        "Learned from "
            + samples.size()
            + (samples.size() == 1 ? " file of '" : " files of '")
            + FileNames.name(folder)
            + "'.";
    return unread.isEmpty()
        ? List.of(read)
        : List.of(
            read,
            Warnings.PREFIX
                + unread.stream().limit(MAX_NAMED).collect(Collectors.joining(", "))
                + (unread.size() > MAX_NAMED ? " and " + (unread.size() - MAX_NAMED) + " more" : "")
                + " could not be opened and had no part in the model; convert any that hold spectra first.");
  }

  private List<Cube> samples(Progress progress) {
    if (!samples.isEmpty()) {
      return samples;
    }
    List<Path> files = files();
    List<Cube> read = new ArrayList<>();
    unread.clear();
    for (Path file : files) {
      progress.advance(
          "Reading " + FileNames.name(folder),
          (double) (read.size() + unread.size()) / files.size());
      Progress cancel = Progress.cancelledWhen(progress::isCancelled);
      try (Cube map =
          SpectraFiles.open(new ReadRequest(file, cancel, Scratch.SYSTEM, note -> {}))) {
        read.add(sample(map, FileNames.name(file), MAX_VALUES / map.channels() / files.size()));
      } catch (DataException e) {
        unread.add(FileNames.name(file));
      }
    }
    if (read.isEmpty()) {
      throw new DataException(
          "No file in " + folder + " holds spectra that can be opened. Check the folder.");
    }
    samples.addAll(read);
    return samples;
  }

  /** Patches spread evenly over a map. A set that is no map fills them in its order. */
  private static Cube sample(Cube map, String name, int spectra) {
    Geometry geometry = map.geometry();
    boolean flat = Math.min(geometry.width(), geometry.height()) == 1;
    int width = flat ? SIDE : geometry.width();
    int across = (width + SIDE - 1) / SIDE;
    int down = ((geometry.planeSize() + width - 1) / width + SIDE - 1) / SIDE;
    int all = across * down * geometry.layers();
    int count = Math.max(1, Math.min(all, spectra / (SIDE * SIDE)));
    // At random, as a fixed stride could fall in step with the columns.
    int[] chosen = new SplittableRandom(0).ints(0, all).distinct().limit(count).sorted().toArray();
    MemoryStore store = MemoryStore.blank(patches(count), map.channels());
    for (int i = 0; i < count; i++) {
      for (int c = 0; c < map.channels(); c++) {
        Arrays.fill(store.plane(c, i), Float.NaN);
      }
      int x = chosen[i] % across * SIDE;
      for (int row = 0; row < SIDE; row++) {
        int start = (chosen[i] / across % down * SIDE + row) * width + x;
        int length = Math.min(Math.min(SIDE, width - x), geometry.planeSize() - start);
        if (length > 0) {
          int layer = chosen[i] / (across * down);
          store.write(
              (i * SIDE + row) * SIDE,
              length,
              map.read(layer * geometry.planeSize() + start, length));
        }
      }
    }
    return new Cube(
        patches(count), map.axis(), map.metadata().withLabels(List.of()).withName(name), store);
  }

  private static Geometry patches(int count) {
    return new Geometry(SIDE, SIDE, new Stacking(Stacking.Dimension.SLICES, 1, count), Scale.NONE);
  }
}
