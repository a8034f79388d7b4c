package org.telegrapher.lines.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Runs the real simulator on a netlist whose ports are the nodes p0, p1 and so on. */
final class Ngspice {
  private Ngspice() {}

  static void assumeInstalled() {
    boolean found =
        Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getenv().getOrDefault("PATH", ""))
            .anyMatch(folder -> new File(folder, "ngspice").canExecute());
    if (!found) {
      System.err.println("Skipped: ngspice is not installed, so a circuit model was not run.");
    }
    assumeTrue(found, "ngspice is not installed");
  }

  /** Rows of the time or frequency, and then each port's voltage; a complex one fills two. */
  static List<double[]> run(Path folder, Netlist model, int ports, String bench, String analysis)
      throws IOException, InterruptedException {
    String instance = "X1 %s 0 %s\n".formatted(each(ports, "p%s"), model.name());
    return runWired(folder, model, ports, instance + bench, analysis);
  }

  /** Likewise, where the bench places the model itself. */
  static List<double[]> runWired(
      Path folder, Netlist model, int ports, String bench, String analysis)
      throws IOException, InterruptedException {
    model.write(folder.resolve("model.cir"));
    Files.writeString(
        folder.resolve("bench.cir"),
        """
        bench
        .include model.cir
        %s
        .options filetype=ascii
        .save %s
        .%s
        .end
        """
            .formatted(bench, each(ports, "v(p%s)"), analysis));
    Path result = folder.resolve("result.txt");
    Files.deleteIfExists(result);
    Path log = folder.resolve("log.txt");
    Process process =
        new ProcessBuilder("ngspice", "-n", "-b", "-r", "result.txt", "bench.cir")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).as("ngspice ends").isTrue();
    } finally {
      process.destroyForcibly();
    }
    String said = Files.readString(log);
    assertThat(process.exitValue()).as("the exit status after: %s", said).isZero();
    assertThat(said).doesNotContainIgnoringCase("error", "warning", "aborted", "singular");
    return rows(Files.readString(result), ports);
  }

  /** From a raw file, whose variables are in the simulator's own order. */
  private static List<double[]> rows(String raw, int ports) {
    String[] parts = raw.split("\nVariables:\n|\nValues:\n", -1);
    List<String> names = parts[1].lines().map(line -> line.strip().split("\t", -1)[1]).toList();
    String[] words = parts[2].strip().split("\\s+", -1);
    List<double[]> rows = new ArrayList<>();
    for (int at = 1; at < words.length; at += names.size() + 1) {
      StringBuilder row = new StringBuilder(words[at].split(",", -1)[0]);
      for (int port = 0; port < ports; port++) {
        row.append(',').append(words[at + names.indexOf("v(p" + port + ")")]);
      }
      rows.add(
          Arrays.stream(row.toString().split(",", -1)).mapToDouble(Double::parseDouble).toArray());
    }
    return rows;
  }

  private static String each(int ports, String form) {
    return IntStream.range(0, ports).mapToObj(form::formatted).collect(Collectors.joining(" "));
  }
}
