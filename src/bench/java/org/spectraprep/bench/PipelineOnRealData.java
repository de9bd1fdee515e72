package org.spectraprep.bench;

import java.io.IOException;
import java.nio.file.Path;

/** Prints the tables of docs/pipeline.md. The argument is the folder with the data. */
public final class PipelineOnRealData {
  private PipelineOnRealData() {}

  public static void main(String[] args) throws IOException {
    if (args.length == 0 || args[0].isBlank()) {
      throw new IllegalArgumentException(
          "Name the folder of data with -Dbench.args=FOLDER; docs/pipeline.md lists its files.");
    }
    Path folder = Path.of(args[0]);
    new CornPrediction(folder).print();
    System.out.println();
    new TissueClassification(folder).print();
  }
}
