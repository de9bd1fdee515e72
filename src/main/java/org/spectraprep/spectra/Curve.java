package org.spectraprep.spectra;

/** A line plot that a step offers besides its result, such as error against smoothness. */
public record Curve(String title, String labelX, String labelY, double[] x, double[] y) {}
