package org.spectraprep.methods.detector;

/** What can spoil some channels of a spectrum. */
public enum Fault {
  SATURATION("saturation"),
  PADDING("constant padding"),
  DROPOUT("a dead stretch"),
  DIP("a dead channel or negative spike");

  private final String noun;

  Fault(String noun) {
    this.noun = noun;
  }

  public String noun() {
    return noun;
  }
}
