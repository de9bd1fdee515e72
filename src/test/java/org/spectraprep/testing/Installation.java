package org.spectraprep.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.tools.ToolProvider;

/** A clean ImageJ folder with the packaged zip unpacked into it, run in processes of its own. */
public record Installation(Path folder, String java, List<String> javaOptions, String imagej) {
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  /** The two ways that ImageJ runs a macro unattended. */
  public enum Mode {
    XVFB,
    HEADLESS
  }

  public static Installation in(Path folder) throws IOException {
    try (ZipFile zip = new ZipFile("target/spectraprep-imagej.zip")) {
      for (ZipEntry entry : zip.stream().filter(entry -> !entry.isDirectory()).toList()) {
        Path file = folder.resolve(entry.getName());
        Files.createDirectories(file.getParent());
        Files.copy(zip.getInputStream(entry), file);
      }
    }
    return new Installation(folder, JAVA, List.of(), jars("ij-1"));
  }

  public Installation withHeap(int megabytes) {
    return new Installation(folder, java, List.of("-Xmx" + megabytes + "m"), imagej);
  }

  /** Skips the test unless JAVA_HOME_8_X64 names a Java 8, as it does on GitHub's runners. */
  public Installation onJava8() {
    String home = System.getenv("JAVA_HOME_8_X64");
    assumeTrue(home != null, "JAVA_HOME_8_X64 names no Java 8");
    return new Installation(folder, Path.of(home, "bin", "java").toString(), javaOptions, imagej);
  }

  public Installation onOldImageJ() {
    return new Installation(
        folder, java, javaOptions, Path.of("target/old-imagej").toAbsolutePath() + "/*");
  }

  /** Runs a Groovy script with the installed jars on its class path, as Fiji has them. */
  public String groovy(Path script, String argument) throws IOException {
    return java(
        Mode.HEADLESS,
        List.of(
            "-Djava.awt.headless=true",
            "-cp",
            flatClassPath("groovy"),
            "groovy.ui.GroovyMain",
            script.toString(),
            argument));
  }

  /** Runs macro text, in which {@code dir} is this folder, and returns what it printed. */
  public String macro(Mode mode, String text) throws IOException {
    Path macro =
        Files.writeString(
            folder.resolve("test.ijm"),
            "dir = \"" + folder.toString().replace('\\', '/') + "/\";\n" + text);
    List<String> options =
        mode == Mode.XVFB
            ? List.of("-cp", imagej)
            : Stream.concat(Stream.of("-Djava.awt.headless=true"), patched().stream()).toList();
    return java(
        mode,
        Stream.concat(
                options.stream(),
                Stream.of(
                    "ij.ImageJ",
                    "-port0",
                    "-ijpath",
                    folder.toString(),
                    "-batch",
                    macro.toString()))
            .toList());
  }

  /** Runs a one-file Java program with the installed jars on its class path, as Fiji has them. */
  public String program(Mode mode, Path source, String... args) throws IOException {
    String classPath = flatClassPath();
    return java(
        mode,
        Stream.concat(
                Stream.of(
                    "-Djava.awt.headless=" + (mode == Mode.HEADLESS),
                    "-Dplugins.dir=" + folder,
                    "-cp",
                    classPath,
                    source.toAbsolutePath().toString()),
                Stream.of(args))
            .toList());
  }

  /** Runs a program that is compiled for Java 8, with ImageJ patched as in Fiji if it is asked. */
  public String compiled(boolean patch, Path source, String... args) throws IOException {
    String classPath = jars("ij-1", "scijava", "ij1-patcher");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "--release=8",
                    "-proc:none",
                    "-nowarn",
                    "-cp",
                    classPath,
                    "-d",
                    folder.toString(),
                    source.toString()))
        .isZero();
    List<String> command = new ArrayList<>(patch ? patched() : List.of("-cp", flatClassPath()));
    command.addAll(List.of("-Djava.awt.headless=true", "-Dplugins.dir=" + folder));
    command.add(source.getFileName().toString().replace(".java", ""));
    command.addAll(List.of(args));
    return java(Mode.HEADLESS, command);
  }

  private List<String> patched() {
    return List.of(
        "--add-opens=java.base/java.lang=ALL-UNNAMED",
        "-javaagent:" + jars("ij1-patcher") + "=init",
        "-cp",
        flatClassPath("ij1-patcher", "javassist", "classgraph"));
  }

  public String cli(String... args) throws IOException {
    return java(
        Mode.HEADLESS,
        Stream.concat(
                Stream.of(
                    "-jar", Path.of("target/spectraprep-cli.jar").toAbsolutePath().toString()),
                Stream.of(args))
            .toList());
  }

  private String java(Mode mode, List<String> arguments) throws IOException {
    assumeTrue(
        mode == Mode.HEADLESS || canOpenWindows(),
        "xvfb-run or a Java that can open windows is absent");
    List<String> command =
        new ArrayList<>(
            mode == Mode.XVFB
                ? List.of("xvfb-run", "-a", "-s", "-screen 0 1366x768x24")
                : List.of());
    command.addAll(List.of(java, "-Duser.home=" + folder, "-XX:TieredStopAtLevel=1"));
    command.addAll(javaOptions);
    command.addAll(arguments);
    Path log = folder.resolve("output.txt");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).as(() -> command + " hangs").isTrue();
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    } finally {
      process.descendants().forEach(ProcessHandle::destroy);
      process.destroy();
    }
    return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
  }

  /**
   * Patched ImageJ, like Fiji, has no plugin class loader: every jar is on the class path. Fiji's
   * own ImgLib2 and SciJava come ahead of the zip's, which the other runs use.
   */
  private String flatClassPath(String... prefixes) {
    return Stream.of(
            imagej,
            jars(prefixes),
            folder + "/plugins/*",
            Path.of("target/fiji-jars").toAbsolutePath() + "/*",
            folder + "/jars/*",
            folder.toString())
        .filter(entry -> !entry.isEmpty())
        .collect(Collectors.joining(File.pathSeparator));
  }

  private static boolean canOpenWindows() {
    return Files.exists(Path.of(System.getProperty("java.home"), "lib", "libawt_xawt.so"))
        && Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(bin -> Files.isExecutable(Path.of(bin, "xvfb-run")));
  }

  private static String jars(String... prefixes) {
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
        .filter(
            jar ->
                Arrays.stream(prefixes).anyMatch(Path.of(jar).getFileName().toString()::startsWith))
        .collect(Collectors.joining(File.pathSeparator));
  }
}
