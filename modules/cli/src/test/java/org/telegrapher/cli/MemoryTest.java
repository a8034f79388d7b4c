package org.telegrapher.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In a small heap, what cannot fit is refused before the solve, and the ways out are true. */
class MemoryTest {
  private static final String BUS =
      """
      format: 1
      units: um
      parameters: {n: 16, h: 100}
      planes: {bottom: perfect}
      conductors:
        - {name: d, circle: {x: 0, y: h, radius: 10}, repeat: {count: n, pitch: 300}}
      """;

  @TempDir Path folder;

  @BeforeEach
  void writeBus() throws IOException {
    Files.writeString(folder.resolve("bus.xsec"), BUS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "solve bus.xsec --frequency 0:1GHz:5000 | 16 lines at 5,000 frequencies",
        "solve bus.xsec --figure out.png --dpi 600 | dpi, or for SVG",
        "sparams bus.xsec --length 1m --frequency 0:1GHz:1300 --output out.s32p --port-order through | 1,300",
        "export bus.xsec --length 1m --frequency 0:1GHz:2000 --format hspice | 2,000 frequencies",
        "pulse bus.xsec --set n=32 --length 1m --rise 1ns --bits prbs11 --bit-time 2ns | fewer bits",
        "sweep bus.xsec --vary h=50:90:100 --vary frequency=1MHz:1GHz:100 | 10,000 points"
      })
  void tooMuchIsRefusedWithItsFigures(String command, String named) throws Exception {
    assertThat(run("-Xmx48m", command))
        .startsWith("1 ")
        .contains(named, "MB can be had", "TELEGRAPHER_JAVA_OPTIONS=-Xmx");
  }

  @Test
  void bothWaysOutWork() throws Exception {
    String command =
        "sparams bus.xsec --set n=6 --tolerance 5% --length 1m --json --modes --frequency 0:1GHz:";
    Matcher ways =
        Pattern.compile("at most ([\\d,]+) frequencies, or raise Java's limit to (\\S+m)")
            .matcher(run("-Xmx24m", command + 4500));
    assertThat(ways.find()).isTrue();
    assertThat(run("-Xmx24m", command + ways.group(1).replace(",", ""))).startsWith("0 ");
    assertThat(run(ways.group(2), command + 4500)).startsWith("0 ");
  }

  /** The exit status, and what went to standard error. */
  private String run(String limit, String command) throws Exception {
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.addAll(List.of(limit, "-cp", System.getProperty("java.class.path")));
    words.addAll(List.of("-Djava.awt.headless=true", Main.class.getName()));
    words.addAll(List.of(command.split(" ", -1)));
    Process process =
        new ProcessBuilder(words)
            .directory(folder.toFile())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
    return process.waitFor() + " " + err;
  }
}
