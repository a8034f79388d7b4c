package org.telegrapher.section.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

class SmallYamlTest {
  @ParameterizedTest
  @ValueSource(strings = {"\t", " ", "  ", "    ", "        ", "  \t"})
  void aTabBesideSpacesReadsAndKeepsItsPlaces(String other) throws SmallYaml.Refusal {
    String text = "vary:\n\tw: 1\n~h: 2\nfigure:\n\t- Z0\n~- R\nlast: 3\n".replace("~", other);
    assertThat(spelt(SmallYaml.parse(text, 100).orElseThrow(), text))
        .isEqualTo("{vary={w=1, h=2}, figure=[Z0, R], last=3}");
  }

  @Test
  void aMeaningThatDependsOnTheWidthIsRefused() {
    assertThatThrownBy(() -> SmallYaml.parse("a:\n  b:\n    c: 1\n\td: 2\n", 100))
        .hasMessageContaining("width of a tab");
  }

  /** With each value cut from the typed text by its marks, as an edit would. */
  private static String spelt(Node node, String text) {
    if (node instanceof MappingNode mapping) {
      return mapping.getValue().stream()
          .map(entry -> spelt(entry.getKeyNode(), text) + "=" + spelt(entry.getValueNode(), text))
          .collect(Collectors.joining(", ", "{", "}"));
    } else if (node instanceof SequenceNode list) {
      return list.getValue().stream().map(item -> spelt(item, text)).toList().toString();
    }
    int start = node.getStartMark().orElseThrow().getIndex();
    assertThat(node.getStartMark().orElseThrow().getColumn())
        .isEqualTo(start - text.lastIndexOf('\n', start) - 1);
    return text.substring(start, node.getEndMark().orElseThrow().getIndex());
  }
}
