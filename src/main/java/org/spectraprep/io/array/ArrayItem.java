package org.spectraprep.io.array;

import java.util.function.Supplier;
import org.spectraprep.spectra.Cube;

/**
 * A variable or dataset that can be read as spectra.
 *
 * @param declared whether the file marks it as a measurement, by describing its dimensions
 */
public record ArrayItem(NumericArray array, Supplier<Cube> reading, boolean declared) {}
