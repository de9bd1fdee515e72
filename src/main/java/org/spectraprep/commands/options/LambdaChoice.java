package org.spectraprep.commands.options;

import java.util.List;

/** The texts of the key {@code choose}, which penalized baselines and smoothers share. */
public final class LambdaChoice {
  public static final String LABEL = "Choose lambda by";
  public static final String HELP =
      "Anything but given finds one lambda for the whole set, in place of yours.";
  public static final String GIVEN = "given";

  private LambdaChoice() {}

  /** What the methods paragraph must say of this value of the key. */
  public static List<String> departures(String choose) {
    return choose.equals(GIVEN)
        ? List.of()
        : List.of(
            "lambda was chosen by "
                + (choose.equals("l-curve") ? "the L-curve" : choose)
                + ", in place of the value listed");
  }
}
