package org.telegrapher.lines.circuit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.telegrapher.lines.Rlgc;
import org.telegrapher.lines.RlgcTable;
import org.telegrapher.lines.internal.Checks;
import org.telegrapher.lines.internal.Words;
import org.telegrapher.numerics.Complex;
import org.telegrapher.numerics.ComplexMatrix;
import org.telegrapher.numerics.Matrix;
import org.telegrapher.numerics.Progress;

/** Finds a small ladder that stands for a length of line over the band of a table. */
final class LadderDesign {
  /** Of the S-parameters at any of the references, and of the short line. */
  record Errors(double scattering, ShortLine.Miss shortLine) {
    double worst() {
      return Math.max(scattering, shortLine.share());
    }
  }

  /** A ladder, its errors, and those that no number of cells would mend. */
  record Result(Ladder ladder, Errors errors, Errors floor) {}

  static final double STANDARD_REFERENCE = 50;

  /** An error above this gets a warning. */
  static final double PROMISE = 0.01;

  private static final double AIM = 0.004;
  private static final int MOST_CELLS = 20_000;

  /** Of a cell. At π the lumps' reflections would add up. */
  private static final double MOST_RADIANS = 2.5;

  /** Of the impedance: the least resistance, without which a shorted line has no DC solution. */
  private static final double TOKEN = 1e-10;

  private final List<Rlgc> samples;
  private final Rlgc direct;
  private final double length;
  private final Progress progress;
  private final double radians;
  private final double impedance;
  private final List<Double> references = new ArrayList<>(List.of(STANDARD_REFERENCE));
  private final List<Comparison> comparisons;
  private final ShortLine shortLine;
  private final Transformer modes;

  /**
   * @param table from 0 Hz to the top of the band
   */
  LadderDesign(RlgcTable table, double length, Progress progress) {
    this.length = length;
    this.progress = progress;
    direct = table.points().get(0);
    samples = table.points().subList(1, table.points().size());
    samples.forEach(Passive::requireWaves);
    Rlgc top = samples.get(samples.size() - 1);
    radians = Ladder.radians(top, length);
    double most = MOST_RADIANS * MOST_CELLS;
    Checks.require(
        radians < most,
        "The line is %s wavelengths long, and a subcircuit can have %s. Lower the frequency to %s, or export a W-element or S-parameters."
            .formatted(
                Words.rounded(radians / (2 * Math.PI), 3),
                Words.rounded(most / (2 * Math.PI), 2),
                Words.quantity(0.9 * top.frequency() * most / radians, "Hz")));
    modes = Transformer.of(top.inductance(), top.capacitance());
    impedance =
        Double.parseDouble(
            Words.rounded(mean(i -> top.inductance().get(i, i) / top.capacitance().get(i, i)), 3));
    if (impedance != STANDARD_REFERENCE) {
      references.add(impedance);
    }
    double lossy = mean(i -> top.impedance().get(i, i).dividedBy(top.admittance().get(i, i)).abs());
    if (Math.abs(Math.log(lossy / impedance)) > 0.05) {
      references.add(lossy);
    }
    comparisons = references.stream().map(z -> new Comparison(table, length, z, progress)).toList();
    shortLine = new ShortLine(samples, length, token());
  }

  /** √(L / C) at the top of the band, to three digits; of several lines, the geometric mean. */
  double impedance() {
    return impedance;
  }

  /** In ohms. */
  double token() {
    return TOKEN * impedance;
  }

  /** The highest frequency at which the line counts as short, or 0. */
  double shortUpTo() {
    return shortLine.top();
  }

  Result find() {
    progress.report("Fitting", 0);
    Result fit = bestFit();
    Ladder ladder = fit.ladder();
    Errors floor = fit.floor();
    progress.report("Checking the subcircuit", 0.7);
    // Short cells keep the stop band far above the top; only a long line gives that up.
    double cells = Math.min(radians / 1.5, Math.max(200, radians / MOST_RADIANS));
    double allowed = allowed(floor.scattering());
    while (true) {
      ladder = ladder.withCells((int) Math.min(MOST_CELLS, Math.ceil(cells)));
      boolean last = ladder.cells() == MOST_CELLS;
      double scattering = scattering(ladder, last ? Double.POSITIVE_INFINITY : allowed);
      if (last || scattering <= allowed) {
        ShortLine.Miss miss = shortLine.worst(ladder);
        if (last || miss.share() <= allowed(floor.shortLine().share())) {
          return new Result(ladder, new Errors(scattering, miss), floor);
        }
      }
      cells = 1.15 * ladder.cells();
    }
  }

  private static double allowed(double floor) {
    return Math.max(AIM, 1.03 * floor + AIM / 8);
  }

  /** With as many cells as make no difference. */
  private Result bestFit() {
    Result best = fit(1, 1);
    if (best.floor().worst() > AIM) {
      Result closer = fit(0.2, 1);
      best = closer.floor().worst() < 0.9 * best.floor().worst() ? closer : best;
    }
    // Data that is not causal cannot have both. The short line comes first, at a bounded price.
    double price = Math.max(PROMISE, 4 * best.floor().scattering());
    Result eased = best;
    for (double ease = 2; eased.floor().shortLine().share() > 0.85 * PROMISE; ease *= 2) {
      eased = fit(1, ease);
      if (ease > 100 || eased.floor().scattering() > price) {
        return best;
      }
    }
    return eased;
  }

  /**
   * @param slack the share of the allowed errors that may be spent to save poles
   * @param ease the factor on the errors allowed in all but the short line
   */
  private Result fit(double slack, double ease) {
    Ladder ladder = fitted(slack, ease).withCells(50 * MOST_CELLS);
    Errors floor =
        new Errors(scattering(ladder, Double.POSITIVE_INFINITY), shortLine.worst(ladder));
    return new Result(ladder, floor, floor);
  }

  private double scattering(Ladder ladder, double limit) {
    double largest = 0;
    for (int k = 0; k < comparisons.size() && largest <= limit; k++) {
      largest = Math.max(largest, comparisons.get(k).error(ladder, limit));
    }
    return largest;
  }

  private Ladder fitted(double slack, double ease) {
    List<FosterFit.Target> series = new ArrayList<>();
    List<FosterFit.Target> shunt = new ArrayList<>();
    for (Rlgc sample : samples) {
      progress.checkCancelled();
      Rlgc modal = modes.behind(sample);
      ComplexMatrix z = modal.impedance();
      ComplexMatrix y = modal.admittance();
      List<Allowance> allowances =
          IntStream.range(0, z.size())
              .mapToObj(
                  k ->
                      new Allowance(
                          z.get(k, k).times(length),
                          y.get(k, k).times(length),
                          references,
                          token(),
                          ease))
              .toList();
      series.add(target(sample, z, allowances, Allowance::seriesWeights));
      shunt.add(target(sample, y, allowances, Allowance::shuntWeights));
    }
    Matrix resistance =
        new Symmetric(direct.resistance()).mapped(value -> Math.max(value, token() / length));
    return Ladder.of(
        modes,
        FosterFit.of(modes.series(resistance), series, slack, progress),
        FosterFit.of(modes.shunt(direct.conductance()), shunt, slack, progress),
        length,
        radians > 30 ? AllPass.FOURTH_ORDER : AllPass.SECOND_ORDER);
  }

  private FosterFit.Target target(
      Rlgc sample,
      ComplexMatrix value,
      List<Allowance> allowances,
      Function<Allowance, Complex> weights) {
    return new FosterFit.Target(
        sample.frequency(),
        value,
        allowances.stream().map(weights).map(weight -> weight.times(length)).toList());
  }

  /** The geometric mean of the roots. */
  private double mean(Function<Integer, Double> square) {
    return Math.exp(
        IntStream.range(0, direct.size())
            .mapToDouble(i -> Math.log(square.apply(i)) / 2)
            .average()
            .orElseThrow());
  }
}
