package org.spectraprep.commands;

import java.util.List;

/**
 * Something that a step does, as a sentence of a methods section. Internal.
 *
 * @param sentence with a {@code [#]} where each source is cited, in order
 * @param sources the literature that it rests on
 */
public record Procedure(String sentence, List<String> sources) {
  /** What {@code despike.auto} does. */
  public static final Procedure DESPIKING =
      new Procedure(
          "Narrow peaks that neither the components of the set nor neighbouring spectra explained were taken for cosmic rays and replaced.",
          List.of());

  /** What {@code smooth.auto} does. */
  public static Procedure denoising(boolean neighbors) {
    String lee = "Lee, IEEE Trans. Pattern Anal. Mach. Intell. 2 (1980) 165-168";
    List<String> sources =
        List.of(
            "Green et al., IEEE Trans. Geosci. Remote Sens. 26 (1988) 65-74",
            "Marchenko and Pastur, Math. USSR-Sbornik 1 (1967) 457-483",
            "Cai and Silverman, Sankhya B 63 (2001) 127-148",
            lee);
    return new Procedure(
        "Spectra were rebuilt from the noise-adjusted principal components [#] that exceeded the limit for pure noise [#], and features of single spectra were kept by wavelet shrinkage [#]"
            + (neighbors
                ? "; in maps, weak scores were filtered by their local statistics [#]."
                : "."),
        neighbors ? sources : sources.subList(0, 3));
  }

  /** What {@code baseline.auto} does. */
  public static List<Procedure> background(boolean fringes) {
    Procedure fit =
        new Procedure(
            "The background was a penalized spline [#], fitted to the means of groups of like spectra together with non-negative pseudo-Voigt bands under a reweighted L1 penalty [#], and carried to each spectrum by its principal component scores.",
            List.of(
                "Eilers and Marx, Stat. Sci. 11 (1996) 89-121",
                "Candes, Wakin and Boyd, J. Fourier Anal. Appl. 14 (2008) 877-905"));
    Procedure response =
        new Procedure(
            "Where the fluorescence varied, it included the instrument's fringes, found as the minimum-variance combination of spectra [#] in which the bands cancel.",
            List.of("Capon, Proc. IEEE 57 (1969) 1408-1418"));
    return fringes ? List.of(fit, response) : List.of(fit);
  }
}
