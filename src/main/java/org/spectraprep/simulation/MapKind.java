package org.spectraprep.simulation;

/** The kinds of sample that the simulator imitates, each hard in its own way. */
public enum MapKind {
  /** Sharp, strong bands that shift with strain. */
  MINERAL(new Traits(3, 6, 5, 11, 3000, 0.3, 3, 0)),
  /** Crowded, overlapping bands. */
  CELLS(new Traits(4, 28, 12, 45, 400, 2, 0, 0)),
  /** Grains of several compounds with many narrow bands. */
  TABLET(new Traits(4, 16, 7, 18, 1500, 1, 0, 0)),
  /** Faint bands under 30 times their height of fluorescence. */
  FLUORESCENT(new Traits(3, 10, 9, 22, 600, 30, 0, 0)),
  /** The broad D and G bands of disordered carbon. */
  CARBON(new Traits(3, 2, 60, 170, 800, 1.5, 8, 0)),
  /** A background that ripples, as from a back-illuminated detector. */
  ETALON(new Traits(3, 10, 8, 20, 800, 6, 0, 0.02));

  /**
   * Widths and shifts are in cm-1, the height in photons.
   *
   * @param background the fluorescence, as a multiple of the height
   * @param ripple the etalon's share of the background
   */
  record Traits(
      int compounds,
      int bands,
      double narrowest,
      double widest,
      double height,
      double background,
      double strain,
      double ripple) {}

  @SuppressWarnings("ImmutableEnumChecker") // A record of numbers.
  private final Traits traits;

  MapKind(Traits traits) {
    this.traits = traits;
  }

  Traits traits() {
    return traits;
  }
}
