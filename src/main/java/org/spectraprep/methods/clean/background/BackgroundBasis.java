package org.spectraprep.methods.clean.background;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spectraprep.numerics.fit.BSplines;
import org.spectraprep.numerics.fit.Polynomials;
import org.spectraprep.numerics.linalg.Eigenpairs;
import org.spectraprep.numerics.linalg.Matrices;
import org.spectraprep.numerics.linalg.Vectors;

/**
 * The backgrounds that a fit may choose from: the modes of a penalized spline, then terms of a
 * known shape, each of which may reach about the level of the spectrum.
 */
final class BackgroundBasis {
  /** Fourth differences: a cubic is free, and a broad hump costs far less than a band's foot. */
  private static final double[] STENCIL = {1, -4, 6, -4, 1};

  /** In cm-1. Nothing narrower than a few of these can be told from a band. */
  private static final double KNOT = 50;

  private static final int MAX_INTERVALS = 60;

  /** In cm-1: the length by which roughness is measured. */
  static final double LENGTH = 300;

  /** In cm-1: decays for the wing of the laser line and for the last of the filter's rise. */
  private static final double[] WINGS = {25, 60, 140};

  /** The size expected of a tint of each degree, as another fluorophore or depth gives the glow. */
  private static final double[] TINTS = {1, 0.3, 0.3, 0.1};

  private static final double GLOW_SHARE = 0.3;

  private final BSplines splines;
  private final Eigenpairs modes;
  private final double[] roughness;
  private final double[][] shapes;
  private final int fringeTerms;

  BackgroundBasis(
      OpenStretch stretch, @Nullable InstrumentResponse response, List<double[]> waves) {
    int intervals =
        (int)
            Math.max(
                1, Math.min(MAX_INTERVALS, Math.min(stretch.span() / KNOT, stretch.size() / 4.0)));
    splines = new BSplines(stretch.x(), intervals);
    modes = Eigenpairs.of(roughness(splines.size()));
    double scale = Math.pow(LENGTH * intervals / stretch.span(), 2 * STENCIL.length - 3);
    int restrained = splines.size() - STENCIL.length + 1;
    roughness = new double[splines.size()];
    Arrays.setAll(roughness, k -> k < restrained ? scale * Math.max(0, modes.values()[k]) : 0);
    List<double[]> known = new ArrayList<>();
    if (response != null) {
      known.addAll(tinted(response.fringes(), stretch.x()));
    }
    // A wave was found with its envelope. Tinted, it could pass for a row of bands.
    known.addAll(waves);
    fringeTerms = known.size();
    if (response != null) {
      known.addAll(tinted(Vectors.times(GLOW_SHARE, response.glow()), stretch.x()));
    }
    if (stretch.hasWing()) {
      double first = stretch.x()[0];
      for (double length : WINGS) {
        known.add(
            Arrays.stream(stretch.x())
                .map(v -> Math.exp(Math.max(-50, (first - v) / length)))
                .toArray());
      }
    }
    shapes = known.toArray(double[][]::new);
  }

  /** The matrix of the squared fourth differences of this many coefficients. */
  static double[][] roughness(int size) {
    double[][] matrix = new double[size][size];
    for (int start = 0; start + STENCIL.length <= size; start++) {
      for (int i = 0; i < STENCIL.length; i++) {
        for (int j = 0; j < STENCIL.length; j++) {
          matrix[start + i][start + j] += STENCIL[i] * STENCIL[j];
        }
      }
    }
    return matrix;
  }

  private static List<double[]> tinted(double[] shape, double[] x) {
    double[] t = Polynomials.scaled(x);
    double[][] terms = new double[TINTS.length][x.length];
    for (int c = 0; c < x.length; c++) {
      double[] legendre = {1, t[c], t[c] * t[c] - 1.0 / 3, t[c] * (t[c] * t[c] - 0.6)};
      for (int k = 0; k < terms.length; k++) {
        terms[k][c] = TINTS[k] * legendre[k] * shape[c];
      }
    }
    return List.of(terms);
  }

  int size() {
    return roughness.length + shapes.length;
  }

  /** The squared roughness of each mode of the spline. */
  double[] roughness() {
    return roughness;
  }

  boolean isFringe(int term) {
    return term >= roughness.length && term < roughness.length + fringeTerms;
  }

  double[] term(int index) {
    return index < roughness.length
        ? splines.evaluate(modes.vectors()[index])
        : shapes[index - roughness.length];
  }

  /** The background with these amounts of the terms. Any further amounts are ignored. */
  double[] evaluate(double[] amounts) {
    double[] coefficients = new double[roughness.length];
    Matrices.addCombination(amounts, modes.vectors(), 0, roughness.length, coefficients);
    double[] values = splines.evaluate(coefficients);
    Matrices.addCombination(Arrays.copyOfRange(amounts, roughness.length, size()), shapes, values);
    return values;
  }
}
