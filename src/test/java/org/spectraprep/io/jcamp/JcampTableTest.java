package org.spectraprep.io.jcamp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JcampTableTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 10 20 30 40|5 40 40 -5 0",
        "1 1E1 2.0e+01 30,40|5 40 40 -5 0",
        "1+10+20+30+40|5+40+40-5+0",
        "1A0B0C0D0|5D0D0e@",
        "1A0J0J0J0|4D0%%m5N|8@",
        "1A0J0U|4D0%Tm5N|8@",
        "1A0J0U|4D0Ue@"
      })
  void everyFormGivesTheSameValues(String table) {
    assertThat(JcampTable.decode(List.of(table.split("\\|")), 8).values())
        .containsExactly(10, 20, 30, 40, 40, 40, -5, 0);
  }

  @ParameterizedTest
  @CsvSource({"1A0J0U|4D1%Tm5N|8@, check", "1A0J0U, NPOINTS", "1A0s99999999999, NPOINTS"})
  void refusesATableThatFailsItsChecks(String table, String cause) {
    assertThatThrownBy(() -> JcampTable.decode(List.of(table.split("\\|")), 8))
        .hasMessageContaining(cause);
  }
}
