package org.spectraprep.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.spectraprep.io.text.NumberSyntax;
import org.spectraprep.spectra.DataException;

/** In the tables here a bar ends a line and a tilde is a tab. */
class TextTablesTest {
  private static final String CLEAN =
      "Raman shift (cm-1),Größe,b\n100.5,3.25,NaN\n101.5,1,-7\n102.5,2,1e3\n";

  @TempDir Path folder;

  private Opened open(String table, String options) throws IOException {
    return Opened.of(
        Files.writeString(folder.resolve("table.txt"), table.replace('|', '\n').replace('~', '\t')),
        options);
  }

  static Stream<UnaryOperator<String>> waysOfSaving() {
    return Stream.of(
        text -> text.replace("\n", "\r\n"),
        text -> text.replace("\n", "\r"),
        text -> text.strip(),
        text -> text.replace(',', '\t').replace('.', ','),
        text -> text.replace(',', ';').replace('.', ',').replace("\n", ";;\n"),
        text -> text.replace(",", "   "),
        text -> text.replace(",", " , "),
        text -> text.replaceAll("[^,\n]+", "\"$0\""),
        text ->
            "My sample, 2 s\n\n# note: 1,2\n"
                + text.replace("\n101", "\n,,\n# moved\n\n101")
                + "\n\n",
        text ->
            text.replace("NaN", "NA")
                .replace("-7", "\u22127")
                .replace("Raman shift (cm", "RAMAN SHIFT (CM"),
        text -> text.replace("NaN", "") + "End of data\n");
  }

  @ParameterizedTest
  @MethodSource("waysOfSaving")
  void textAsPeopleSaveItReadsAsTheCleanFile(UnaryOperator<String> saving) throws IOException {
    String text = saving.apply(CLEAN);
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      for (String encoding :
          List.of(
              "UTF-8",
              "BOM UTF-8",
              "BOM UTF-16LE",
              "UTF-16",
              "UTF-16LE",
              "UTF-16BE",
              "windows-1252",
              "ISO-8859-1")) {
        Charset charset = Charset.forName(encoding.replace("BOM ", ""));
        String encodable =
            charset.newEncoder().canEncode(text) ? text : text.replace('\u2212', '-');
        Opened opened =
            Opened.of(
                Files.write(
                    folder.resolve("A.CSV"),
                    ((encoding.startsWith("BOM") ? "\uFEFF" : "") + encodable).getBytes(charset)),
                "");
        assertThat(opened.summary())
            .as(encoding)
            .isEqualTo("2x1: 100.5 101.5 102.5 cm-1 / 3.25 1 2 / NaN -7 1000");
        assertThat(opened.cube().metadata().labels()).as(encoding).containsExactly("Größe", "b");
      }
    } finally {
      Locale.setDefault(usual);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      400,410,420,430|5,3,4,0|1,9,2,0|7,7,7,0            =>                     => 3x1: 400 410 420 430 / 5 3 4 0 / 1 9 2 0 / 7 7 7 0
      class,400,410,420|a,5,3,4|b,1,9,2                  =>                     => 2x1: 400 410 420 / 5 3 4 / 1 9 2
      id,400 nm,410 nm,420 nm|1,5,3,4|2,1,9,2            =>                     => 2x1: 400 410 420 nm / 5 3 4 / 1 9 2
      ,0,1|400,5,1|410,3,9|420,4,2                       =>                     => 2x1: 400 410 420 / 5 3 4 / 1 9 2
      ,wavelength,a|0,400,5|1,410,3|2,420,4              =>                     => 1x1: 400 410 420 nm / 5 3 4
      Wavenumber,20,30|400,5,1|410,3,9|420,4,2           =>                     => 2x1: 400 410 420 cm-1 / 5 3 4 / 1 9 2
      nm,a,nm,b|400,5,400,1|410,3,410,9                  =>                     => 2x1: 400 410 nm / 5 3 / 1 9
      counts,Raman shift|5,400|3,410|4,420               =>                     => 1x1: 400 410 420 cm-1 / 5 3 4
      x,y,400,410,420|0,0,1,0,1|0,5,2,0,2|5,0,3,0,3|5,5,4,0,4 =>                => 2x2: 400 410 420 / 1 0 1 / 3 0 3 / 2 0 2 / 4 0 4
      a,400,5|a,410,3|a,420,4|b,400,1|b,410,9|b,420,2    =>                     => 2x1: 400 410 420 / 5 3 4 / 1 9 2
      wavelength,y|400,5|410,3|420,4|400,1|410,9|420,2   =>                     => 2x1: 400 410 420 nm / 5 3 4 / 1 9 2
      a,b,Raman shift|5,1,400|3,9,410                    =>                     => 2x1: 400 410 cm-1 / 5 3 / 1 9
      counts,nm,time|5,400,0|3,410,0|4,420,0|1,400,7|9,410,7|2,420,7 =>         => 2x1: 400 410 420 nm / 5 3 4 / 1 9 2
      "Raman shift|(cm-1)",a,b|400,5,|410,３,             =>                     => 2x1: 400 410 cm-1 / 5 3 / NaN NaN
      ,20,30|400,5,1|410,3,9|420,4,2                     =>                     => 2x1: 400 410 420 / 5 3 4 / 1 9 2
      ,5 s,9 s,20 s|400,5,1,0|410,3,9,0|420,4,2,0|430,0,0,0 =>                  => 3x1: 400 410 420 430 / 5 3 4 0 / 1 9 2 0 / 0 0 0 0
      5|3|4                                              =>                     => 1x1: 1 2 3 / 5 3 4
      400;1.234,5|410;999,5                              =>                     => 1x1: 400 410 / 1234.5 999.5
      400~1,234|410~2,500                                => decimal=point       => 1x1: 400 410 / 1234 2500
      400~1,234|410~2,500                                => decimal=comma       => 1x1: 400 410 / 1.234 2.5
      1,2,3|4,5,6|7,8,9                                  => layout=rows         => 2x1: 1 2 3 / 4 5 6 / 7 8 9
      1,2,3|4,5,6|7,8,9                                  => layout=columns      => 2x1: 1 4 7 / 2 5 8 / 3 6 9
      1,2,3|4,5,6                                        => layout=bare-columns => 3x1: 1 2 / 1 4 / 2 5 / 3 6
      x,a,b|400,5,1|410,3,9                              => item=b unit=1/cm    => 1x1: 400 410 cm-1 / 1 9
      x,a,b,c,d,e|400,1,2,3,4,5                          => width=3 height=2 scan=snake-rows => 3x2: 400 / 1 / 2 / 3 / NaN / 5 / 4
      x,a,b,c,d,e,f|400,1,2,3,4,5,6                      => width=3 scan=columns => 3x2: 400 / 1 / 3 / 5 / 2 / 4 / 6
      """)
  void readsEachLayout(String table, String options, String expected) throws IOException {
    assertThat(open(table, Objects.requireNonNullElse(options, "")).summary()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      1,2,3|4,5,6|7,8,9                          => layout=columns
      5,3,4|1,9,2|7,7,7                          => bare-rows
      400~1,234|410~2,500                        => decimal=comma
      400;1.5|410;2.5|420;3,5|430;4.5            => Line 3 has '3,5'
      400,5|410,oops|420,4                       => Line 2 has 'oops'
      400,oops|410,3|420,4                       => Line 1 has 'oops'
      400,5|410,3|420,4|430,oops                 => Line 4 has 'oops'
      ca. 400,5|410,3|420,4                      => Line 1 has 'ca. 400'
      wavelength|400|410                         => only an axis
      400,5|410,3|new run|420,4                  => Line 3
      400,5,1|410,3,9|420,4                      => Line 3 has 2 cells
      0,400,5|0,410,3|0,420,4|1,400,1|1,410,9    => 2 of 3 channels
      0,400,5|0,410,3|0,420,4|1,400,1|1,411,9    => line 5
      nm,a,nm,b|400,5,401,1|410,3,411,9          => second axis
      Dear colleague,|see you                    => no table
      """)
  void refusesAndNamesTheCause(String table, String cause) {
    assertThatThrownBy(() -> open(table, ""))
        .isInstanceOf(DataException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void saysWhatItAssumed() throws IOException {
    assertThat(open("~400~410~420|0.5~5~3~4|1.5~1~9~2", "").notes())
        .satisfiesExactly(
            note -> assertThat(note).contains("layout=columns"),
            note -> assertThat(note).contains("left out", "0.5"));
    assertThat(open("400,5|410,3|Total,8", "").notes())
        .singleElement()
        .asString()
        .contains("line 3");
  }

  @Test
  void takesANamedEncoding() throws IOException {
    Path file =
        Files.write(
            folder.resolve("a.csv"),
            "x,試料,b\n1,2,3\n2,1,1\n".getBytes(Charset.forName("Shift_JIS")));
    assertThat(Opened.of(file, "encoding=Shift_JIS").cube().metadata().labels())
        .containsExactly("試料", "b");
    assertThat(Opened.of(file, "").notes()).singleElement().asString().contains("encoding");
  }

  @Test
  void parsesNumbersAsJavaDoes() {
    Random random = new Random(1);
    for (int i = 0; i < 3000; i++) {
      double value = random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30);
      String text = i % 2 == 0 ? Double.toString(value) : Float.toString((float) value);
      assertThat(NumberSyntax.POINT.parse(text)).isEqualTo(Double.parseDouble(text));
    }
    assertThat(
            Stream.of("1d", "0x10", "1e", "-", "1.2.3", "1,5", "e5").map(NumberSyntax.POINT::parse))
        .allMatch(value -> value.isNaN());
  }

  @Test
  void aFolderOpensInCountingOrder() throws IOException {
    Files.writeString(folder.resolve("s10.txt"), "400 3\n410 4\n");
    Files.writeString(folder.resolve("s2.TXT"), "400,1\n410,2\n");
    Files.writeString(folder.resolve("README.txt"), "Two spectra");
    assertThat(Opened.of(folder, "").summary()).isEqualTo("2x1: 400 410 / 1 2 / 3 4");
    Files.writeString(folder.resolve("s11.txt"), "425 4\n405 0\n");
    assertThatThrownBy(() -> Opened.of(folder, ""))
        .hasMessageContaining("s11.txt")
        .hasMessageContaining("resample");
    Opened resampled = Opened.of(folder, "resample");
    assertThat(resampled.summary()).endsWith("/ NaN 1");
    assertThat(resampled.cube().metadata().labels()).containsExactly("s2", "s10", "s11");
  }
}
