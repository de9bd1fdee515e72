package org.spectraprep.commands.analyze;

import ij.WindowManager;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.spectraprep.commands.Products;
import org.spectraprep.commands.convert.Average;
import org.spectraprep.commands.job.OtherSpectra;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.analyze.Unmix;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.Progress;

/**
 * The known spectra that a key names. Those with one label are averaged, and so is an unlabelled
 * measurement of one compound, which takes the name of its file.
 *
 * @param names files or image titles, with commas between
 */
record ReferenceSpectra(String names) {
  List<Function<Progress, Cube>> locate() {
    // A name may itself hold a comma.
    boolean isOne = new File(names).exists() || WindowManager.getImage(names) != null;
    return (isOne ? Stream.of(names) : Arrays.stream(names.split(",", -1)))
        .map(String::strip)
        .map(OtherSpectra::imageOrFile)
        .toList();
  }

  /** One labelled spectrum to a cube. */
  List<Cube> read(StepContext context) {
    Progress progress = (task, fraction) -> context.stopIfCancelled();
    List<Function<Progress, Cube>> sources = locate();
    List<Cube> references = new ArrayList<>();
    for (Function<Progress, Cube> source : sources) {
      Cube set = source.apply(progress);
      Map<String, BitSet> members = members(set, sources.size() == 1);
      if (references.size() + members.size() > Unmix.MAX_COMPONENTS * 2) {
        throw new DataException(
            "There are more than "
                + Unmix.MAX_COMPONENTS * 2
                + " references. Keep those that the sample may hold.");
      }
      members.forEach(
          (name, pixels) -> {
            if (pixels.cardinality() > 1) {
              context.note(
                  "The reference "
                      + name
                      + " is the mean of "
                      + pixels.cardinality()
                      + " spectra.");
            }
            references.add(
                Cube.of(set.axis(), Average.of(name, set, pixels, progress).values())
                    .with(Metadata.named(name).withLabels(List.of(name))));
          });
    }
    return references;
  }

  /** A short unlabelled list is of different compounds only if it is all that was given. */
  private static Map<String, BitSet> members(Cube set, boolean alone) {
    List<String> labels = set.metadata().labels();
    String name = Products.baseName(set.metadata());
    boolean isList =
        alone
            && set.pixels() > 1
            && set.pixels() <= Unmix.MAX_COMPONENTS
            && set.geometry().height() == 1;
    Map<String, BitSet> members = new LinkedHashMap<>();
    for (int p = 0; p < set.pixels(); p++) {
      String own =
          !labels.isEmpty() && !labels.get(p).isBlank()
              ? labels.get(p)
              : isList ? name + "_" + (p + 1) : name;
      members.computeIfAbsent(own, key -> new BitSet()).set(p);
    }
    return members;
  }
}
