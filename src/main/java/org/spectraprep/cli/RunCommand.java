package org.spectraprep.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spectraprep.commands.Job;
import org.spectraprep.commands.JobFiles;
import org.spectraprep.commands.job.Source;
import org.spectraprep.engine.Engine;
import org.spectraprep.engine.Result;
import org.spectraprep.io.SpectraFiles;
import org.spectraprep.recipe.ReferenceFiles;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.ParameterException;
import org.spectraprep.spectra.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Streams one file through a recipe into another. */
@Command(
    name = "run",
    modelTransformer = ReadFlags.class,
    description = "Runs steps on a file.",
    sortOptions = false)
final class RunCommand extends Subcommand {
  @Parameters(paramLabel = "INPUT")
  private Path input = Path.of("");

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUTPUT",
      description = "The result; its extension picks the format.")
  private Path output = Path.of("");

  @Mixin private RecipeOptions options = new RecipeOptions();

  @Option(
      names = "--removed",
      paramLabel = "FILE",
      description = "Also saves the input minus the result.")
  private @Nullable Path removed;

  @Option(
      names = "--uncertainty",
      paramLabel = "FILE",
      description =
          "Also saves the standard uncertainty of each value that an automatic step cleans.")
  private @Nullable Path uncertainty;

  @Option(
      names = "--quality",
      paramLabel = "FILE",
      description = "Also saves what the steps measured at each pixel, as TIFF.")
  private @Nullable Path quality;

  @Option(
      names = "--spectra",
      paramLabel = "FILE",
      description = "Also saves the spectra that an analysis found: components, means or loadings.")
  private @Nullable Path spectra;

  @Option(names = "--overwrite", description = "Replaces existing output files.")
  private boolean overwrite;

  @Override
  public void run() {
    Job job = options.recipe().job();
    Progress progress = progress();
    Engine engine = options.engine(progress, output);
    checkTargets(job);
    try (Source source = ReadFlags.open(commandLine(), input, engine.scratch(), progress)) {
      source.notes().forEach(out()::println);
      if (removed != null) {
        job.checkRemovable(source);
      }
      try (Result result = job.run(source, engine, uncertainty != null)) {
        result.report().lines().forEach(out()::println);
        save(job, source, result, progress);
      }
    }
  }

  private void checkTargets(Job job) {
    if (spectra != null && !job.findsSpectra()) {
      throw new ParameterException(
          "These steps find no spectra. Leave out --spectra, or end in analyze.unmix, analyze.cluster or analyze.pca.");
    }
    List<Path> targets =
        Stream.of(output, removed, uncertainty, quality, spectra).filter(Objects::nonNull).toList();
    SpectraFiles.checkDistinct(targets);
    for (Path target : targets) {
      ReferenceFiles.protect(job, input, target);
      if (target.equals(output)) {
        new JobFiles(job, overwrite).check(target);
      } else if (target.equals(quality)) {
        SpectraFiles.checkPictureTarget(target, overwrite);
      } else {
        SpectraFiles.checkTarget(target, overwrite);
      }
    }
  }

  private void save(Job job, Source source, Result result, Progress progress) {
    Metadata metadata = result.cube().metadata();
    JobFiles files = new JobFiles(job, overwrite);
    files.save(result, output, progress);
    if (spectra != null) {
      files.saveFoundSpectra(result, spectra, progress);
    }
    if (removed != null) {
      SpectraFiles.save(Job.removed(source, result), removed, overwrite, progress);
    }
    if (uncertainty != null) {
      SpectraFiles.save(
          result.report().uncertainty().orElseThrow(), uncertainty, overwrite, progress);
    }
    Path qualityFile = quality;
    if (qualityFile != null) {
      result
          .report()
          .quality()
          .ifPresentOrElse(
              picture -> SpectraFiles.save(picture, metadata, qualityFile, overwrite),
              () ->
                  out()
                      .println(
                          "These steps measured and counted nothing, so "
                              + qualityFile
                              + " was not written."));
    }
  }
}
