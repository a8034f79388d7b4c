package org.telegrapher.lines.circuit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.telegrapher.lines.Lines;
import org.telegrapher.lines.Rlgc;
import org.telegrapher.lines.RlgcSource;
import org.telegrapher.lines.network.UniformLine;
import org.telegrapher.lines.time.Signal;
import org.telegrapher.lines.time.Source;
import org.telegrapher.lines.time.Termination;
import org.telegrapher.lines.time.Transient;
import org.telegrapher.lines.time.TransientSettings;
import org.telegrapher.numerics.Complex;
import org.telegrapher.numerics.Matrix;
import org.telegrapher.numerics.Progress;

/** The exported models of two and of three unequal lines, in the real simulator. */
class NgspiceTest {
  private static final double LENGTH = 0.1;
  private static final double TOP = 5e9;

  @TempDir Path folder;

  @BeforeEach
  void needsNgspice() {
    Ngspice.assumeInstalled();
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void theSubcircuitHasOurSParameters(int lines) throws Exception {
    RlgcSource board = Lines.board(lines, lines);
    Subcircuit model = Subcircuit.of("Board", board, LENGTH, TOP, Progress.NONE);
    assertThat(model.netlist().warnings()).isEmpty();
    double worst = 0;
    for (int driven = 0; driven < 2 * lines; driven++) {
      StringBuilder bench = new StringBuilder("Vs s 0 DC 0 AC 2\n");
      for (int port = 0; port < 2 * lines; port++) {
        bench.append("R%s p%s %s 50\n".formatted(port, port, port == driven ? "s" : "0"));
      }
      List<double[]> rows =
          Ngspice.run(folder, model.netlist(), 2 * lines, bench.toString(), "ac dec 40 5k 5g");
      assertThat(rows).hasSizeGreaterThan(239);
      for (double[] row : rows) {
        var s = UniformLine.scattering(Lines.at(board, row[0]), LENGTH, 50);
        for (int port = 0; port < 2 * lines; port++) {
          Complex wave =
              new Complex(row[1 + 2 * port] - (port == driven ? 1 : 0), row[2 + 2 * port]);
          worst = Math.max(worst, wave.minus(s.get(port, driven)).abs());
        }
      }
    }
    assertThat(worst).isLessThan(0.01).isBetween(0.8 * model.error(), model.error());
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void theSubcircuitHasOurWaveforms(int lines) throws Exception {
    RlgcSource board = Lines.board(lines, lines);
    assertSameWaveforms(Subcircuit.of("Board", board, LENGTH, TOP, Progress.NONE).netlist(), board);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void theCplModelHasOurWaveforms(int lines) throws Exception {
    RlgcSource board = Lines.board(lines, lines);
    assertSameWaveforms(
        CplModel.of("Board", board, LENGTH, 1e9, Progress.NONE),
        RlgcSource.constant(board.conductors(), Lines.at(board, 1e9)));
  }

  @ParameterizedTest
  @ValueSource(ints = {3})
  void bothModelsHoldForEqualSpeedsWithoutLoss(int lines) throws Exception {
    Matrix c = Lines.at(Lines.board(lines, 1), 1e9).capacitance();
    RlgcSource stripline =
        RlgcSource.constant(
            Lines.names(lines), new Rlgc(0, c.times(0), c.inverse().times(36e-18), c.times(0), c));
    assertSameWaveforms(CplModel.of("", stripline, LENGTH, 1e9, Progress.NONE), stripline);
    assertSameWaveforms(
        Subcircuit.of("", stripline, LENGTH, TOP, Progress.NONE).netlist(), stripline);
  }

  private void assertSameWaveforms(Netlist model, RlgcSource source) throws Exception {
    int lines = source.conductors().size();
    TransientSettings settings =
        new TransientSettings(
            LENGTH,
            new Signal.Pulse(2e-10, 5e-10),
            List.of(new Source(0, 1, 1e-10)),
            Map.of(0, new Termination(30, 0), lines, new Termination(200, 1e-12)),
            OptionalDouble.of(4e-9));
    Transient ours = Transient.of(source, settings, Progress.NONE);
    StringBuilder bench = new StringBuilder("Vs s 0 PWL(0 0 0.1n 0 0.3n 1 0.8n 1 1n 0)\n");
    for (int port = 0; port < 2 * lines; port++) {
      Termination end = settings.termination(port);
      bench.append("R%s p%s %s %s\n".formatted(port, port, port == 0 ? "s" : 0, end.resistance()));
      bench.append("C%s p%s 0 %s\n".formatted(port, port, end.capacitance()));
    }
    List<double[]> rows =
        Ngspice.run(folder, model, 2 * lines, bench.toString(), "tran 2p 4n 0 2p");
    assertThat(rows.get(rows.size() - 1)[0]).isGreaterThan(3.99e-9);
    double worst = 0;
    for (double[] row : rows) {
      for (int port = 0; port < 2 * lines; port++) {
        worst = Math.max(worst, Math.abs(row[1 + port] - ours.voltages().get(port).at(row[0])));
      }
    }
    assertThat(ours.voltages().get(lines).max()).isGreaterThan(0.7);
    assertThat(worst).isLessThan(0.02);
  }
}
