package org.spectraprep.recipe;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spectraprep.commands.Job;
import org.spectraprep.commands.JobFiles;
import org.spectraprep.commands.job.Source;
import org.spectraprep.commands.options.ReadSettings;
import org.spectraprep.commands.options.Setting;
import org.spectraprep.engine.Engine;
import org.spectraprep.engine.Result;
import org.spectraprep.io.Companions;
import org.spectraprep.io.SpectraFiles;
import org.spectraprep.io.spi.FileNames;
import org.spectraprep.io.spi.PendingFiles;
import org.spectraprep.io.spi.ReadRequest;
import org.spectraprep.io.table.CsvWriter;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.ParameterException;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.store.Scratch;

/**
 * A recipe over a folder. A bad file does not stop the rest, and a rerun skips what is finished.
 *
 * @param overwrite does every file again, and replaces whatever is in the way
 */
public record Batch(Recipe recipe, BatchFiles files, ReadSettings read, boolean overwrite) {
  /** The summary's headings, in the order of {@link Outcome#cells}. */
  public static final List<String> HEADINGS = List.of("File", "Outcome", "Result", "Notes");

  /** A hidden folder that says, for each result, what it was made from. */
  private static final String RECEIPTS = ".spectraprep";

  /** What became of a file. */
  public enum Status {
    DONE,
    SKIPPED,
    FAILED
  }

  /** One row of the summary. Names are relative to their folders. */
  public record Outcome(String file, Status status, String result, String notes) {
    public List<String> cells() {
      return List.of(file, status.name().toLowerCase(Locale.ROOT), result, notes);
    }
  }

  /** How many files ended each way, as a sentence. */
  public static String tally(List<Outcome> outcomes) {
    return Arrays.stream(Status.values())
        .map(
            status ->
                outcomes.stream().filter(outcome -> outcome.status() == status).count()
                    + " "
                    + status.name().toLowerCase(Locale.ROOT))
        .collect(Collectors.joining(", ", "", "."));
  }

  public Path summary() {
    return files.output().resolve(BatchFiles.SUMMARY);
  }

  /** Tells the listener of each file as it ends. The summary is written even after a cancel. */
  public List<Outcome> run(int threads, Progress progress, Consumer<Outcome> listener) {
    Job job = recipe.job();
    Engine engine = new Engine(threads, progress, new Scratch(files.output()));
    checkOptions(job);
    Map<Path, Path> targets = files.targets();
    if (job.findsSpectra()) {
      SpectraFiles.checkDistinct(
          targets.values().stream()
              .flatMap(target -> Stream.of(target, foundSpectra(target)))
              .toList());
    }
    createFolder(files.output());
    List<Outcome> outcomes = new ArrayList<>();
    try {
      targets.forEach(
          (file, target) -> {
            progress.advance(
                "File " + (outcomes.size() + 1) + " of " + targets.size(),
                (double) outcomes.size() / targets.size());
            Outcome outcome = attempt(job, engine, file, target);
            outcomes.add(outcome);
            listener.accept(outcome);
          });
    } finally {
      write(
          summary(),
          Stream.concat(Stream.of(HEADINGS), outcomes.stream().map(Outcome::cells))
              .map(Batch::csvRow)
              .collect(Collectors.joining()));
    }
    return outcomes;
  }

  private void checkOptions(Job job) {
    // Both refuse what would fail on every file.
    read.options();
    SpectraFiles.filesOf(Path.of("result." + files.format()));
    new JobFiles(job, overwrite).checkFormat(Path.of("result." + files.format()));
  }

  private Outcome attempt(Job job, Engine engine, Path file, Path target) {
    String name = nameWithin(files.input(), file);
    String result = nameWithin(files.output(), target);
    Path receipt =
        FileNames.sibling(
            files.output().resolve(RECEIPTS).resolve(files.output().relativize(target)),
            FileNames.name(target) + ".txt");
    try {
      String origin = origin(job, file);
      if (!overwrite && SpectraFiles.filesOf(target).stream().allMatch(Files::exists)) {
        return Files.exists(receipt) && Files.readString(receipt).startsWith(origin + "\n")
            ? new Outcome(
                name,
                Status.SKIPPED,
                result,
                Files.readString(receipt).substring(origin.length() + 1))
            : new Outcome(
                name,
                Status.FAILED,
                "",
                result
                    + " exists, but was not made by this recipe from the file as it is now. Choose another folder, or ask to overwrite.");
      }
      createFolder(Objects.requireNonNull(target.getParent()));
      createFolder(Objects.requireNonNull(receipt.getParent()));
      String notes = process(job, engine, file, target, receipt);
      write(receipt, origin + "\n" + notes);
      return new Outcome(name, Status.DONE, result, notes);
    } catch (CancellationException e) {
      throw e;
    } catch (DataException | ParameterException e) {
      return new Outcome(name, Status.FAILED, "", String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      return new Outcome(
          name, Status.FAILED, "", "Out of memory. Give Java more, or use fewer threads.");
    } catch (IOException | RuntimeException e) {
      return new Outcome(name, Status.FAILED, "", "Failed unexpectedly: " + e);
    }
  }

  private static String nameWithin(Path folder, Path file) {
    int depth = folder.relativize(file).getNameCount();
    Path parent = file.getParent();
    return depth > 1 && parent != null
        ? nameWithin(folder, parent) + file.getFileSystem().getSeparator() + FileNames.name(file)
        : FileNames.name(file);
  }

  /** All that a result depends on, as far as it can be told without reading the input. */
  private String origin(Job job, Path file) throws IOException {
    StringBuilder origin = new StringBuilder();
    for (Path part :
        Stream.of(Stream.of(file), Companions.of(file), job.studyFiles().stream())
            .flatMap(parts -> parts)
            .toList()) {
      origin.append(
          String.format(
              Locale.ROOT,
              "%s, %d bytes, %d\n",
              FileNames.name(part),
              Files.size(part),
              Files.getLastModifiedTime(part).to(TimeUnit.SECONDS)));
    }
    return origin
        + Setting.text(Setting.changed(read.settings(), new ReadSettings().settings()))
        + "\n"
        + recipe.text();
  }

  /** Returns what the reader and the steps had to say. */
  private String process(Job job, Engine engine, Path file, Path target, Path receipt)
      throws IOException {
    ReferenceFiles.protect(job, file, target);
    SpectraFiles.checkTarget(target, overwrite);
    Path found = foundSpectra(target);
    if (job.findsSpectra()) {
      ReferenceFiles.protect(job, file, found);
      SpectraFiles.checkTarget(found, overwrite);
    }
    try (Source source =
            read.open(file, engine.scratch(), engine.progress(), ReadRequest.Chooser.USUAL);
        Result result = job.run(source, engine)) {
      // An old receipt must never vouch for the new result.
      Files.deleteIfExists(receipt);
      JobFiles outputs = new JobFiles(job, overwrite);
      outputs.save(result, target, engine.progress());
      if (job.findsSpectra()) {
        outputs.saveFoundSpectra(result, found, engine.progress());
      }
      return Stream.concat(source.notes().stream(), result.report().lines().stream())
          .collect(Collectors.joining(" "));
    }
  }

  private static Path foundSpectra(Path target) {
    return FileNames.sibling(target, FileNames.stem(target) + ".spectra.csv");
  }

  private static String csvRow(List<String> cells) {
    return cells.stream()
        .map(cell -> cell.replaceAll("\\s*\\R\\s*", " "))
        .map(CsvWriter::cell)
        .collect(Collectors.joining(",", "", "\n"));
  }

  private static void write(Path file, String text) {
    PendingFiles.write(
        file, pending -> pending.open(file).write(text.getBytes(StandardCharsets.UTF_8)));
  }

  private static void createFolder(Path folder) {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new DataException("Cannot create the folder " + folder + ". Choose another.", e);
    }
  }
}
