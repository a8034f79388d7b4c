package org.telegrapher.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.swing.JLabel;
import javax.swing.text.JTextComponent;
import junit.framework.Test;
import org.netbeans.jemmy.operators.JDialogOperator;
import org.netbeans.jemmy.operators.JTextAreaOperator;
import org.netbeans.jemmy.operators.JTextFieldOperator;

/** Forms show their values as read, and an export does not replace what it was made from. */
public class GuardsTest extends WorkbenchCase {
  private static final Results NETWORK = new Results("NetworkWindow");
  private static final String WIRE =
      """
      format: 1
      units: um
      parameters: {h: 300}
      planes: {bottom: perfect}
      conductors:
        - {name: wire, circle: {x: 0, y: h, radius: 1}}
      """;

  public GuardsTest(String name) {
    super(name);
  }

  public static Test suite() {
    return workbench(GuardsTest.class);
  }

  @Override
  protected void setUp() throws Exception {
    super.setUp();
    Results.set("1 GHz", "1%");
  }

  public void testAStudyShowsItsRangeAsRead() throws Exception {
    Steps.openFile(project("study").resolve("wire.xsec"));
    menu("Solve|Sweep");
    Component window = Steps.window("Sweep").getSource();
    Ui.see("the design's parameters", () -> Ui.button(window, "New Parameter").isPresent());
    type(window, "Vary From", "4 mil");
    type(window, "Vary To", "8 mil");
    type(window, "Vary Points", "2");
    awaitNote(window, "Vary", "101.6 µm to 203.2 µm", false);
    type(window, "Vary From", "4");
    awaitNote(window, "Vary", "4 µm to 203.2 µm", true);
    Ui.act("Run", () -> Ui.button(window, "Run").map(Ui::click));
    JTextComponent warnings = part(window, JTextComponent.class, "warnings");
    Ui.see("the warning", warnings::getText, text -> text.contains("h=4mil:8 mil:2"));
  }

  public void testTheToolbarAndAnAnalysisShowTheirBandsAsRead() throws Exception {
    Steps.openFile(project("bands").resolve("wire.xsec"));
    Results.set("1:10GHz:3", "1%");
    awaitNote(Results.field("Frequency").getParent(), "Frequency", "1 Hz to 10 GHz", true);

    Results.click(Results.tool("S-parameters"));
    Results.awaitIdle();
    awaitNote(NETWORK.window(), "Band", "0 Hz to 10 GHz", false);
    type(NETWORK.window(), "Band", "1:2GHz:11");
    awaitNote(NETWORK.window(), "Band", "1 Hz to 2 GHz", true);
    Results.click(NETWORK.button("Run"));
    NETWORK.awaitText("warnings", "1GHz:2GHz:11");
    Results.set("1 GHz", "1%");
  }

  public void testAProjectShowsItsBandAsRead() throws Exception {
    project("settings");
    Projects.pick("settings", "Settings...");
    JDialogOperator settings = Ui.dialog("Settings of settings");
    awaitNote(settings.getSource(), "Band", "10 MHz to 10 GHz", false);
    new JTextFieldOperator(settings, 1).setText("1:10GHz:10");
    awaitNote(settings.getSource(), "Band", "1 Hz to 10 GHz", true);
    new JTextAreaOperator(settings, "1GHz:10GHz:10");
    Ui.answer(settings, "Cancel");
  }

  public void testAnExportDoesNotReplaceItsInput() throws Exception {
    Path project = project("export");
    Path link = Files.createLink(project.resolve("wire.s2p"), project.resolve("wire.xsec"));
    Steps.openFile(project.resolve("wire.xsec"));
    Results.click(Results.tool("S-parameters"));
    Results.awaitIdle();
    NETWORK.figure("");
    Menus.pickUnder(NETWORK.window(), "Touchstone…", "Version 1, near ends first");
    Ui.approve(link);
    JDialogOperator refusal = Ui.dialog("Export Touchstone");
    new JTextAreaOperator(refusal, "also an input");
    Ui.answer(refusal, "OK");
    assertThat(link).hasContent(WIRE);
  }

  private Path project(String name) throws Exception {
    Path project = folder(name);
    Files.writeString(project.resolve("telegrapher.project"), "format: 1\n");
    Files.writeString(project.resolve("wire.xsec"), WIRE);
    Steps.choose("Open Project", project);
    Projects.awaitOpened(name);
    return project;
  }

  private static void awaitNote(Component place, String field, String values, boolean amber) {
    JLabel note = part(place, JLabel.class, field + " as read");
    Ui.see(
        field + " as " + values,
        () -> note.isShowing() && note.isOpaque() == amber ? note.getText() : "",
        text -> text.endsWith(" " + values));
  }

  private static void type(Component place, String name, String text) {
    JTextComponent field = part(place, JTextComponent.class, name);
    Ui.run(() -> field.setText(text));
  }

  private static <T extends Component> T part(Component place, Class<T> type, String name) {
    return Ui.find(
        name, () -> Ui.within(place, type).filter(one -> name.equals(one.getName())).findFirst());
  }
}
