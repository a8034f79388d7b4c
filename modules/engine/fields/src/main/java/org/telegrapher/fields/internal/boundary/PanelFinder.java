package org.telegrapher.fields.internal.boundary;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.telegrapher.numerics.Progress;
import org.telegrapher.section.CrossSection;
import org.telegrapher.section.Dielectric;
import org.telegrapher.section.Layer;
import org.telegrapher.section.geometry.Bounds;
import org.telegrapher.section.geometry.Curve;
import org.telegrapher.section.geometry.Point;
import org.telegrapher.section.geometry.Shape;
import org.telegrapher.section.internal.Snapping;
import org.telegrapher.section.internal.overlay.Arrangement;
import org.telegrapher.section.internal.overlay.Arrangement.Carrier;
import org.telegrapher.section.internal.overlay.Arrangement.Piece;

/**
 * Finds the conductor surfaces and dielectric interfaces of a cross-section.
 *
 * <p>Which side of a piece is inside a shape follows from the direction of the shape's outline, not
 * from a probe set off to the side, so a sliver of any thinness gets its right material.
 */
final class PanelFinder {
  private static final int LEVEL = -1;

  /** A panel, and the curve that it was cut from. */
  private record Found(Panel panel, int curve) {}

  private final CrossSection section;

  /** The number of the conductors' parts, which come first among the shapes. */
  private final int conductors;

  private final List<Integer> conductorOf = new ArrayList<>();
  private final double resolution;
  private final List<Shape> shapes = new ArrayList<>();
  private final List<Bounds> shapeBounds;
  private final List<Curve> curves = new ArrayList<>();

  /** For each curve, the index of its shape, or {@link #LEVEL} for the face of a layer or plane. */
  private final List<Integer> owners = new ArrayList<>();

  private PanelFinder(CrossSection section) {
    this.section = section;

    resolution = Snapping.resolution(section);
    for (int i = 0; i < section.conductors().size(); i++) {
      for (Shape part : section.conductors().get(i).shape().parts()) {
        shapes.add(part);
        conductorOf.add(i);
      }
    }
    conductors = shapes.size();
    section.bodies().forEach(body -> shapes.add(body.shape()));
    shapeBounds = shapes.stream().map(Shape::bounds).toList();
  }

  /** The panels; the faces of the layers reach {@code reach} beyond the section on each side. */
  static List<Panel> find(CrossSection section, double reach, Progress progress) {
    PanelFinder finder = new PanelFinder(section);
    Bounds box = section.bounds();
    // Cutting is done on short lines, which lose no digits; they are drawn out afterwards.
    double margin = Math.max(box.width(), box.height());
    double left = box.minX() - margin;
    double right = box.maxX() + margin;
    finder.addOutlines(0, finder.conductors);
    finder.addLevels(left, right);
    finder.addOutlines(finder.conductors, finder.shapes.size());
    List<Found> found = new ArrayList<>();
    for (Piece piece : Arrangement.of(finder.curves, finder.resolution, progress)) {
      progress.checkCancelled();
      finder
          .classify(piece)
          .ifPresent(panel -> found.add(new Found(panel, piece.carriers().get(0).curve())));
    }
    return joined(found).stream()
        .map(panel -> drawnOut(panel, left, right, reach - margin))
        .toList();
  }

  private void addOutlines(int from, int to) {
    for (int shape = from; shape < to; shape++) {
      for (Curve curve : shapes.get(shape).outline()) {
        curves.add(curve);
        owners.add(shape);
      }
    }
  }

  private void addLevels(double left, double right) {
    if (section.layers().isEmpty() && section.bottom().isEmpty() && section.top().isEmpty()) {
      return;
    }
    double y = 0;
    for (int level = 0; level <= section.layers().size(); level++) {
      y += level == 0 ? 0 : section.layers().get(level - 1).thickness();
      curves.add(new Curve.Segment(new Point(left, y), new Point(right, y)));
      owners.add(LEVEL);
    }
  }

  private Optional<Panel> classify(Piece piece) {
    Dielectric left = dielectricBeside(piece, true);
    Dielectric right = dielectricBeside(piece, false);
    int owner = owners.get(piece.carriers().get(0).curve());
    int conductor = owner != LEVEL && owner < conductors ? conductorOf.get(owner) : Panel.INTERFACE;
    if (conductor == Panel.INTERFACE && left == null) {
      return Optional.empty();
    }
    if (right == null) {
      // Only a strip that lies on other metal can have metal on its right alone.
      return left == null || conductor == Panel.INTERFACE || liesOnPlane(piece)
          ? Optional.empty()
          : Optional.of(
              new Panel(
                  piece.curve().part(1, 0), piece.end(), piece.start(), null, left, conductor));
    }
    Panel panel = new Panel(piece.curve(), piece.start(), piece.end(), left, right, conductor);
    boolean charged = panel.isInterface() ? panel.separatesDielectrics() : !liesOnPlane(piece);
    return charged ? Optional.of(panel) : Optional.empty();
  }

  private boolean liesOnPlane(Piece piece) {
    return behindPlane(heightBeside(piece, true)) || behindPlane(heightBeside(piece, false));
  }

  private boolean behindPlane(double y) {
    return (section.bottom().isPresent() && y < 0)
        || (section.top().isPresent() && y > section.stackHeight());
  }

  private double heightBeside(Piece piece, boolean left) {
    double y = piece.curve().at(0.5).y();
    for (Carrier carrier : piece.carriers()) {
      if (owners.get(carrier.curve()) == LEVEL) {
        double level = curves.get(carrier.curve()).at(0).y();
        y = level + (carrier.forward() == left ? 3 : -3) * resolution;
      }
    }
    return y;
  }

  /** The dielectric on one side of a piece, or null for metal. */
  private @Nullable Dielectric dielectricBeside(Piece piece, boolean left) {
    double y = heightBeside(piece, left);
    if (behindPlane(y)) {
      return null;
    }
    Point middle = piece.curve().at(0.5);
    for (int shape = 0; shape < conductors; shape++) {
      if (covers(shape, piece, middle, left)) {
        return null;
      }
    }
    for (int shape = shapes.size() - 1; shape >= conductors; shape--) {
      if (covers(shape, piece, middle, left)) {
        return section.bodies().get(shape - conductors).material();
      }
    }
    double floor = 0;
    for (Layer layer : section.layers()) {
      if (y >= floor && y < floor + layer.thickness()) {
        return layer.material();
      }
      floor += layer.thickness();
    }
    return section.background();
  }

  private boolean covers(int shape, Piece piece, Point middle, boolean left) {
    if (shapeBounds.get(shape).distanceTo(Bounds.of(middle, middle)) > 6 * resolution
        || shapes.get(shape) instanceof Shape.Strip) {
      return false;
    }
    return piece
        .inside(curve -> owners.get(curve) == shape, left)
        .orElseGet(() -> shapes.get(shape).contains(middle));
  }

  /** Joins the pieces of one curve again where whatever cut them turned out to be hidden. */
  private static List<Panel> joined(List<Found> found) {
    Map<Point, Integer> degree = new HashMap<>();
    for (Found each : found) {
      degree.merge(each.panel().start(), 1, Integer::sum);
      degree.merge(each.panel().end(), 1, Integer::sum);
    }
    List<Panel> panels = new ArrayList<>();
    int first = 0;
    for (int i = 0; i < found.size(); i++) {
      Panel panel = found.get(i).panel();
      int last = panels.size() - 1;
      if (i == 0 || found.get(i - 1).curve() != found.get(i).curve()) {
        first = panels.size();
        panels.add(panel);
      } else if (continues(panels.get(last), panel, degree)) {
        panels.set(last, join(panels.get(last), panel));
      } else {
        panels.add(panel);
      }
      last = panels.size() - 1;
      boolean curveEnds = i + 1 == found.size() || found.get(i + 1).curve() != found.get(i).curve();
      if (curveEnds && last > first && continues(panels.get(last), panels.get(first), degree)) {
        panels.set(first, join(panels.get(last), panels.get(first)));
        panels.remove(last);
      }
    }
    return panels;
  }

  private static boolean continues(Panel a, Panel b, Map<Point, Integer> degree) {
    return a.end().equals(b.start())
        && degree.getOrDefault(a.end(), 0) == 2
        && Objects.equals(a.left(), b.left())
        && a.right().equals(b.right());
  }

  private static Panel join(Panel a, Panel b) {
    Curve curve =
        a.curve() instanceof Curve.Arc arc
            ? new Curve.Arc(
                arc.centre(), arc.radius(), arc.startAngle(), arc.sweep() + b.curve().sweep())
            : new Curve.Segment(a.start(), b.end());
    return new Panel(curve, a.start(), b.end(), a.left(), a.right(), a.conductor());
  }

  private static Panel drawnOut(Panel panel, double left, double right, double extra) {
    if (panel.start().x() != left && panel.end().x() != right) {
      return panel;
    }
    Point start =
        panel.start().x() == left ? new Point(left - extra, panel.start().y()) : panel.start();
    Point end = panel.end().x() == right ? new Point(right + extra, panel.end().y()) : panel.end();
    return new Panel(
        new Curve.Segment(start, end), start, end, panel.left(), panel.right(), panel.conductor());
  }
}
