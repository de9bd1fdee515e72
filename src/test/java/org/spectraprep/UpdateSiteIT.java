package org.spectraprep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The update site that the build writes. */
class UpdateSiteIT {
  @TempDir Path folder;

  @Test
  void theBuildsSiteOffersThePluginJar() throws IOException {
    Path site = Path.of("target/update-site");
    Matcher version =
        Pattern.compile("<version checksum=\"\\w{40}\" filesize=\"(\\d+)\" timestamp=\"(\\d{14})\"")
            .matcher(index(site));
    assertThat(version.find()).isTrue();
    assertThat(site.resolve("plugins/SpectraPrep_.jar-" + version.group(2)))
        .hasSize(Long.parseLong(version.group(1)));
  }

  @Test
  void aNewJarBecomesTheVersionAndTheOldOneIsRemembered() throws Exception {
    publish("old");
    publish("new");
    assertThat(index(folder))
        .contains(
            "<version checksum=\"" + checksum("new"),
            "<previous-version checksum=\"" + checksum("old"));
    assertThat(folder.resolve("plugins").toFile().list()).hasSize(2);
  }

  /** Names in order, each with its content: none of the manifest, and no comment. */
  private static String checksum(String value) throws Exception {
    String hashed =
        "META-INF/MANIFEST.MF" + "a.properties" + "\nkey=" + value + "\n" + "z" + "#code";
    return HexFormat.of()
        .formatHex(
            MessageDigest.getInstance("SHA-1").digest(hashed.getBytes(StandardCharsets.UTF_8)));
  }

  private void publish(String value) throws Exception {
    Path jar = folder.resolve("Some_.jar");
    String[][] entries = {
      {"z", "#code"},
      {"a.properties", "#today\nkey=" + value + "\n"},
      {"META-INF/MANIFEST.MF", "Built-By: a\n"}
    };
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (String[] entry : entries) {
        zip.putNextEntry(new ZipEntry(entry[0]));
        zip.write(entry[1].getBytes(StandardCharsets.UTF_8));
      }
    }
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java, "src/assembly/java/UpdateSite.java", jar.toString(), folder.toString())
            .redirectErrorStream(true)
            .start();
    assertThat(process.getInputStream()).isEmpty();
    assertThat(process.waitFor()).isZero();
  }

  private static String index(Path site) throws IOException {
    try (InputStream in = new GZIPInputStream(Files.newInputStream(site.resolve("db.xml.gz")))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
