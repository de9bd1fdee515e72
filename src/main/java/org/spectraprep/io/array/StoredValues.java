package org.spectraprep.io.array;

import org.spectraprep.io.bytes.BinaryFile;
import org.spectraprep.io.bytes.SampleType;

/** Numbers that follow each other in a file. */
public record StoredValues(BinaryFile file, long offset, SampleType type) {
  double[] numbers(long first, long count) {
    return file.numbers(offset + first * type.bytes(), count, type);
  }
}
