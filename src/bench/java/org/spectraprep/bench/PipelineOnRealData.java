package org.spectraprep.bench;

import java.io.IOException;
import java.nio.file.Path;

/** Prints the tables of docs/pipeline.md. The optional argument is the folder with the data. */
public final class PipelineOnRealData {
  private PipelineOnRealData() {}

  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args.length > 0 && !args[0].isBlank() ? args[0] : "../shared/data/text");
    new CornPrediction(folder).print();
    System.out.println();
    new TissueClassification(folder).print();
  }
}
