package org.spectraprep.recipe;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.spectraprep.commands.Manual;

class MethodsParagraphTest {
  private static String paragraph(String recipe) {
    return MethodsParagraph.of(Recipe.parse(recipe), "1");
  }

  @Test
  void theDeparturesFollowTheSettings() {
    assertThat(paragraph("baseline.erpls"))
        .contains("departed from [1]", "the straighter end", "too stiff to follow a decay");
    assertThat(paragraph("baseline.erpls extend=high guard=false"))
        .doesNotContain("the straighter end", "too stiff to follow a decay");
    assertThat(paragraph("baseline.arpls choose=l-curve correction=divide"))
        .contains("chosen by the L-curve", "divided by the baseline");
  }

  @Test
  void aMethodRunAsPublishedHasNoCaveatAndCitesItsOrigin() {
    assertThat(paragraph("scatter.snv")).contains("Barnes").doesNotContain("departed");
  }

  @Test
  void everyReconstructionOfAPaperSaysHowItDeparts() {
    assertThat(Catalog.methods())
        .filteredOn(method -> method.manual().basis() == Manual.Basis.RECONSTRUCTED)
        .filteredOn(method -> !method.manual().citation().isEmpty())
        .filteredOn(method -> method.newCommand().departures().isEmpty())
        .extracting(Method::id)
        .isEmpty();
  }
}
