package org.telegrapher.lines.circuit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The checks that PSpice makes of a netlist's graph, with its subcircuits unfolded. */
final class Topology {
  private final Map<String, List<List<String>>> parts = new HashMap<>();
  private final Set<String> nodes = new TreeSet<>();
  private final Map<String, String> conducting = new HashMap<>();
  private final Map<String, String> rigid = new HashMap<>();
  private final List<String> loops = new ArrayList<>();

  /** With the model's pins on these nodes, and nothing else. */
  Topology(Netlist model, List<String> pins) {
    List<List<String>> part = new ArrayList<>();
    for (String line : model.text().replace("\n+", "").toLowerCase(Locale.ROOT).lines().toList()) {
      List<String> words = List.of(line.split(" +", -1));
      if (line.startsWith(".subckt")) {
        part = new ArrayList<>(List.of(words.subList(2, words.size())));
        parts.put(words.get(1), part);
      } else if (!line.startsWith(".") && !line.startsWith("*")) {
        part.add(words);
      }
    }
    unfold(model.name(), "x.", pins);
  }

  /** The nodes with no DC path to node 0. */
  List<String> floating() {
    return nodes.stream().filter(n -> !root(conducting, n).equals(root(conducting, "0"))).toList();
  }

  /** The elements that close a loop of voltage sources and inductors. */
  List<String> loops() {
    return loops;
  }

  int size() {
    return nodes.size();
  }

  private void unfold(String name, String path, List<String> outside) {
    List<List<String>> part = parts.get(name);
    List<String> pins = part.get(0);
    for (List<String> card : part.subList(1, part.size())) {
      char kind = card.get(0).charAt(0);
      int count =
          switch (kind) {
            case 'k' -> 0;
            case 'x', 'p' -> card.size() - 2;
            case 'e', 'g' -> 4;
            default -> 2;
          };
      List<String> ends =
          card.subList(1, 1 + count).stream()
              .map(
                  n ->
                      n.equals("0")
                          ? n
                          : pins.contains(n) ? outside.get(pins.indexOf(n)) : path + n)
              .toList();
      nodes.addAll(ends);
      if (kind == 'x') {
        unfold(card.get(card.size() - 1), path + card.get(0) + ".", ends);
      }
      if ("rlveh".indexOf(kind) >= 0) {
        join(conducting, ends.get(0), ends.get(1));
      }
      if ("lveh".indexOf(kind) >= 0 && !join(rigid, ends.get(0), ends.get(1))) {
        loops.add(path + card.get(0));
      }
    }
  }

  /** Whether the two were apart. */
  private static boolean join(Map<String, String> parents, String one, String other) {
    String from = root(parents, other);
    String to = root(parents, one);
    return !from.equals(to) && parents.put(from, to) == null;
  }

  private static String root(Map<String, String> parents, String node) {
    return parents.containsKey(node) ? root(parents, parents.get(node)) : node;
  }
}
