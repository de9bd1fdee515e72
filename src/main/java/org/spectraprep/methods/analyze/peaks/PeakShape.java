package org.spectraprep.methods.analyze.peaks;

import org.spectraprep.numerics.simd.Exponentials;
import org.spectraprep.numerics.simd.Rows;

/** A band of some height, position and full width at half height, and perhaps a form parameter. */
public enum PeakShape {
  LORENTZ("", 0, 0),
  GAUSS("", 0, 0),
  /** A Lorentzian and a Gaussian of one width. The form is the Lorentzian's share of the height. */
  PSEUDO_VOIGT("lorentzian", 0, 1),
  /** {@code (1 + a u)² / (1 + u²)} at u half widths. The form is the asymmetry a = 1 / q. */
  BREIT_WIGNER_FANO("asymmetry", -1, 1);

  static final int HEIGHT = 0;
  static final int POSITION = 1;
  static final int WIDTH = 2;
  static final int FORM = 3;

  private static final double LN2 = Math.log(2);
  private static final double LORENTZ_AREA = Math.PI / 2;
  private static final double GAUSS_AREA = Math.sqrt(Math.PI / LN2) / 2;

  final String formName;
  final double lowestForm;
  final double highestForm;

  PeakShape(String formName, double lowestForm, double highestForm) {
    this.formName = formName;
    this.lowestForm = lowestForm;
    this.highestForm = highestForm;
  }

  int parameters() {
    return formName.isEmpty() ? 3 : 4;
  }

  /**
   * The area over height times width. That of a Fano band is of its even, Lorentzian part, as the
   * rest has no finite integral.
   */
  double areaFactor(double form) {
    return switch (this) {
      case LORENTZ -> LORENTZ_AREA;
      case GAUSS -> GAUSS_AREA;
      case PSEUDO_VOIGT -> form * LORENTZ_AREA + (1 - form) * GAUSS_AREA;
      case BREIT_WIGNER_FANO -> LORENTZ_AREA * (1 - form * form);
    };
  }

  /**
   * The derivatives by the parameters from {@code at} on, into the columns of the same numbers.
   * That by the height is the band at height 1. Each loop is short, so that HotSpot vectorises it.
   */
  void differentiate(double[] x, double[] parameters, int at, double[][] columns) {
    double[] profile = columns[at + HEIGHT];
    double[] slope = columns[at + POSITION];
    double[] u = columns[at + WIDTH];
    double width = parameters[at + WIDTH];
    halfWidths(x, parameters[at + POSITION], 2 / width, u);
    switch (this) {
      case LORENTZ -> lorentz(u, profile, slope);
      case GAUSS -> gauss(u, profile, slope);
      case PSEUDO_VOIGT ->
          pseudoVoigt(u, parameters[at + FORM], profile, slope, columns[at + FORM]);
      case BREIT_WIGNER_FANO -> fano(u, parameters[at + FORM], profile, slope, columns[at + FORM]);
    }
    double height = parameters[at + HEIGHT];
    chain(2 * height / width, slope, u);
    if (parameters() > FORM) {
      Rows.scale(height, columns[at + FORM], columns[at + FORM], x.length);
    }
  }

  private static void halfWidths(double[] x, double position, double scale, double[] u) {
    for (int c = 0; c < u.length; c++) {
      u[c] = (x[c] - position) * scale;
    }
  }

  /** From the fall of the profile with u to the derivatives by position and, in u, by width. */
  private static void chain(double factor, double[] fall, double[] u) {
    for (int c = 0; c < u.length; c++) {
      fall[c] *= factor;
      u[c] *= 0.5 * fall[c];
    }
  }

  private static void lorentz(double[] u, double[] profile, double[] fall) {
    for (int c = 0; c < u.length; c++) {
      profile[c] = 1 / (1 + u[c] * u[c]);
    }
    for (int c = 0; c < u.length; c++) {
      fall[c] = 2 * u[c] * profile[c] * profile[c];
    }
  }

  private static void gauss(double[] u, double[] profile, double[] fall) {
    for (int c = 0; c < u.length; c++) {
      profile[c] = -LN2 * u[c] * u[c];
    }
    Exponentials.exp(profile, u.length);
    for (int c = 0; c < u.length; c++) {
      fall[c] = 2 * LN2 * u[c] * profile[c];
    }
  }

  private static void pseudoVoigt(
      double[] u, double share, double[] profile, double[] fall, double[] byForm) {
    gauss(u, profile, fall);
    for (int c = 0; c < u.length; c++) {
      byForm[c] = 1 / (1 + u[c] * u[c]);
    }
    for (int c = 0; c < u.length; c++) {
      fall[c] += share * (2 * u[c] * byForm[c] * byForm[c] - fall[c]);
    }
    Rows.subtract(byForm, profile, byForm, u.length);
    Rows.addScaled(share, byForm, profile, u.length);
  }

  private static void fano(
      double[] u, double asymmetry, double[] profile, double[] fall, double[] byForm) {
    for (int c = 0; c < u.length; c++) {
      byForm[c] = (1 + asymmetry * u[c]) / (1 + u[c] * u[c]);
    }
    for (int c = 0; c < u.length; c++) {
      fall[c] = 2 * byForm[c] * (u[c] * byForm[c] - asymmetry);
    }
    for (int c = 0; c < u.length; c++) {
      profile[c] = byForm[c] * (1 + asymmetry * u[c]);
      byForm[c] *= 2 * u[c];
    }
  }
}
