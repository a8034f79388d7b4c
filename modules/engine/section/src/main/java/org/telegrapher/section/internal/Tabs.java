package org.telegrapher.section.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** A file of settings as it reads with one width for the tabs in its indentation. */
final class Tabs {
  private static final int MOST_TABS = 20_000;

  /** For each line, the characters that widening has added up to its end. */
  private final int[] added;

  private final StringBuilder meaning = new StringBuilder();
  private final Node root;
  private int oddities;

  /** {@code parsed} comes from {@code widened}, which has the lines of {@code typed}. */
  Tabs(String typed, String widened, Node parsed) {
    List<String> before = typed.lines().toList();
    List<String> after = widened.lines().toList();
    added = new int[Math.min(before.size(), after.size()) + 1];
    for (int i = 1; i < added.length; i++) {
      added[i] = added[i - 1] + after.get(i - 1).length() - before.get(i - 1).length();
    }
    root = asTyped(parsed, 0);
  }

  /** Only then does the width matter. */
  static boolean standBesideSpaces(String text) {
    List<String> indents =
        text.lines()
            .filter(line -> !line.isBlank())
            .map(line -> line.substring(0, line.length() - line.stripLeading().length()))
            .toList();
    return indents.stream().anyMatch(indent -> indent.contains("\t"))
        && indents.stream().anyMatch(indent -> indent.contains(" "))
        && text.chars().filter(c -> c == '\t').count() <= MOST_TABS;
  }

  /** Its marks hold for the text as it was typed. */
  Node root() {
    return root;
  }

  /** Keys without a value and values that run on into the next line, as a wrong width makes. */
  int oddities() {
    return oddities;
  }

  /** Whether another reading is as likely, and means something else. */
  boolean rivals(Tabs other) {
    return oddities == other.oddities && meaning.compareTo(other.meaning) != 0;
  }

  private Node asTyped(Node node, int depth) {
    // Aliases can repeat a node without end. Settings have no use for that, and are refused later.
    if (depth > Limits.NESTING || meaning.length() > Limits.FILE_BYTES) {
      return node;
    }
    Optional<Mark> start = node.getStartMark().map(this::asTyped);
    Optional<Mark> end = node.getEndMark().map(this::asTyped);
    meaning.append('\0').append(depth).append(node.getNodeType());
    if (node instanceof ScalarNode scalar) {
      meaning.append(scalar.getValue());
      boolean runsOn = !start.map(Mark::getLine).equals(end.map(Mark::getLine));
      oddities += scalar.isPlain() && (runsOn || scalar.getValue().isEmpty()) ? 1 : 0;
      return new ScalarNode(
          node.getTag(), true, scalar.getValue(), scalar.getScalarStyle(), start, end);
    } else if (node instanceof SequenceNode list) {
      List<Node> items = new ArrayList<>();
      list.getValue().forEach(item -> items.add(asTyped(item, depth + 1)));
      return new SequenceNode(node.getTag(), true, items, list.getFlowStyle(), start, end);
    } else if (node instanceof MappingNode mapping) {
      List<NodeTuple> entries = new ArrayList<>();
      for (NodeTuple entry : mapping.getValue()) {
        entries.add(
            new NodeTuple(
                asTyped(entry.getKeyNode(), depth + 1), asTyped(entry.getValueNode(), depth + 1)));
      }
      return new MappingNode(node.getTag(), true, entries, mapping.getFlowStyle(), start, end);
    }
    return node;
  }

  private Mark asTyped(Mark mark) {
    int line = Math.min(mark.getLine(), added.length - 1);
    int own = Math.min(mark.getColumn(), added[Math.min(line + 1, added.length - 1)] - added[line]);
    return new Mark(
        mark.getName(),
        mark.getIndex() - added[line] - own,
        mark.getLine(),
        mark.getColumn() - own,
        mark.getBuffer(),
        mark.getPointer());
  }
}
