package org.telegrapher.lines.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.telegrapher.lines.Lines;
import org.telegrapher.lines.RlgcSource;
import org.telegrapher.numerics.Progress;

/** The models hold however their pins are wired, and CPL's faults are worked round or stated. */
class WiringTest {
  private static final RlgcSource LOSSY = Lines.single(30, 250e-9, 0, 100e-12);
  private static final RlgcSource LOSSLESS_PAIR = Lines.pair(40, 6e-9, 60, 6e-9);

  @TempDir Path folder;

  @Test
  void everyNodeHasADcPathAndNoWiringClosesALoopOfSources() {
    for (RlgcSource source : List.of(Lines.board(2, 2), LOSSLESS_PAIR)) {
      for (Netlist model :
          List.of(
              Subcircuit.of("m", source, 0.1, 2e9, Progress.NONE).netlist(),
              Subcircuit.of("m", source, 0.5, 2e9, Progress.NONE).netlist(),
              CplModel.of("m", source, 0.1, 1e9, Progress.NONE))) {
        for (String pins :
            List.of("a b c d 0", "0 0 0 0 0", "a a a a 0", "a b b a 0", "0 a 0 b r")) {
          Topology graph = new Topology(model, List.of(pins.split(" ", -1)));
          assertThat(graph.size()).isGreaterThan(20);
          assertThat(graph.floating()).as(pins).isEmpty();
          assertThat(graph.loops()).as(pins).isEmpty();
        }
      }
    }
  }

  @Test
  void theChecksOfTheGraphCanFail() {
    String text = ".subckt m a ref\nV1 a b 0\nL1 b ref 1\nC1 b c 1\n.ends m\n";
    Topology graph = new Topology(new Netlist("m", text, List.of()), List.of("0", "0"));
    assertThat(graph.floating()).containsExactly("x.c");
    assertThat(graph.loops()).containsExactly("x.l1");
  }

  @Test
  void aLosslessLineRunsWithOneConductorGroundedAtBothEnds() throws Exception {
    Ngspice.assumeInstalled();
    Netlist model = Subcircuit.of("m", LOSSLESS_PAIR, 0.1, 2e9, Progress.NONE).netlist();
    String bench = "Vs s 0 DC 1 AC 1\nR0 s p0 50\nR1 p1 0 50\nX1 p0 0 p1 0 0 m";
    for (String analysis : List.of("op", "ac lin 1 1k 1k", "tran 10p 2n")) {
      List<double[]> rows = Ngspice.runWired(folder, model, 2, bench, analysis);
      assertThat(rows.get(rows.size() - 1)[1]).as(analysis).isCloseTo(0.5, within(1e-4));
    }
  }

  @Test
  void bothModelsFollowAMovingReference() throws Exception {
    Ngspice.assumeInstalled();
    String bench =
        """
        Vr p2 0 PWL(0 0 0.2n 0 0.4n 1)
        Vs s p2 PWL(0 0 1n 0 1.5n 1)
        R0 s p0 50
        R1 p1 p2 50
        X1 p0 p1 p2 m""";
    for (Netlist model :
        List.of(
            CplModel.of("m", LOSSY, 0.1, 1e9, Progress.NONE),
            Subcircuit.of("m", LOSSY, 0.1, 5e9, Progress.NONE).netlist())) {
      List<double[]> rows = Ngspice.runWired(folder, model, 3, bench, "tran 5p 4n");
      assertThat(rows.stream().filter(row -> row[0] < 1e-9))
          .hasSizeGreaterThan(100)
          .allMatch(row -> Math.abs(row[1] - row[3]) + Math.abs(row[2] - row[3]) < 1e-4);
      double[] last = rows.get(rows.size() - 1);
      assertThat(last[2] - last[3]).isCloseTo(50 / 103.0, within(0.003));
    }
  }

  @Test
  void cplKeepsItsBiasUnderTheLongestNameThatItsHeadAllows() throws Exception {
    Ngspice.assumeInstalled();
    Netlist model = CplModel.of("m", LOSSY, 0.1, 1e9, Progress.NONE);
    assertThat(model.text()).contains("has over 20 letters", "crashes at 'quit'", "2.147 ms");
    assertThat(model.warnings()).isEmpty();
    String bench = "Vs s 0 1\nR0 s p0 50\nR1 p1 0 50\n%s p0 p1 0 m".formatted("X".repeat(20));
    assertThat(Ngspice.runWired(folder, model, 2, bench, "tran 5p 4n"))
        .hasSizeGreaterThan(500)
        .allMatch(row -> Math.abs(row[2] - 50 / 103.0) < 1e-4);
  }

  @Test
  void cplWarnsWhereItsClockIsTooShortOrTooCoarse() {
    RlgcSource cable = Lines.single(1e-3, 250e-9, 0, 100e-12);
    assertThat(CplModel.of("m", cable, 1000, 1e3, Progress.NONE).warnings())
        .singleElement()
        .asString()
        .contains("after 2.147 ms", "2.1 periods", "430 delays");
    assertThat(CplModel.of("m", cable, 5e-4, 1e9, Progress.NONE).warnings())
        .singleElement()
        .asString()
        .contains("whole picoseconds", "2.5 ps");
  }
}
