package org.spectraprep.spectra;

/**
 * A line plot that a step offers besides its result, such as error against smoothness.
 *
 * @param title the plot's title
 * @param labelX the caption of its x axis
 * @param labelY the caption of its y axis
 * @param x the points' x values
 * @param y their y values, as many
 */
public record Curve(String title, String labelX, String labelY, double[] x, double[] y) {}
