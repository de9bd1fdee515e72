package org.spectraprep.commands;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** What the method reference and the help say of a command, beyond its label and description. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Manual {
  /** How far a method can be trusted to be the published one. */
  enum Basis {
    CHECKED("Checked against an independent implementation."),
    PUBLISHED("Follows its published definition; tested against known truth."),
    RECONSTRUCTED("Our reconstruction, not the published algorithm; tested against known truth."),
    ORIGINAL("Our own method; tested against known truth.");

    private final String sentence;

    Basis(String sentence) {
      this.sentence = sentence;
    }

    public String sentence() {
      return sentence;
    }
  }

  Basis basis();

  String citation() default "";

  /** Limits, and departures from the paper. */
  String notes() default "";

  /** How the method departs from its source whatever the settings, for the methods paragraph. */
  String[] departs() default {};

  /** Parameters to try, as in a recipe. Needed where the step does not run without any. */
  String example() default "";

  /** A submenu within the stage's own. */
  String family() default "";
}
