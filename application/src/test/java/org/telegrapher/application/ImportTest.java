package org.telegrapher.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import junit.framework.Test;
import org.netbeans.jemmy.operators.ContainerOperator;
import org.netbeans.jemmy.operators.JComboBoxOperator;
import org.netbeans.jemmy.operators.JComponentOperator;
import org.netbeans.jemmy.operators.JDialogOperator;
import org.netbeans.jemmy.operators.JTextAreaOperator;
import org.netbeans.jemmy.util.NameComponentChooser;
import org.openide.filesystems.FileUtil;

/** File | Import, and the analyses of a W-element. */
public class ImportTest extends WorkbenchCase {
  private static final String WIRE =
      """
      set ::Stackup::defaultLengthUnits "mils"
      GroundPlane plane
      DielectricLayer gap -thickness 7.5
      CircleConductors wire -diameter 10 -conductivity 5.8e7S/m
      """;

  private static final String MODELS =
      """
      W1 a 0 b 0 N=1 L=0.5 RLGCMODEL=single
      .MODEL single W MODELTYPE=RLGC N=1 Lo=250n Co=100p Ro=10
      .MODEL pair W MODELTYPE=RLGC N=2 Lo=300n 60n 300n Co=110p -15p 110p
      + Ro=5 0 5 Rs=1m 0.1m 1m Gd=12p -1p 12p
      """;

  public ImportTest(String name) {
    super(name);
  }

  public static Test suite() {
    return workbench(ImportTest.class);
  }

  public void testOtherToolsFilesComeIntoTheProject() throws Exception {
    Path outside = folder("outside");
    Path project = Steps.newProject(getWorkDir().toPath(), "brought");
    Files.writeString(project.resolve("wire.xsec"), "# kept");
    Steps.choose("Import", Files.writeString(outside.resolve("wire.xsctn"), WIRE));
    assertThat(Steps.editor("wire-2.xsec").getText()).contains("d1: 10", "The plane is perfect");
    assertThat(project.resolve("wire.xsec")).hasContent("# kept");

    Projects.select("brought");
    Steps.choose("Import", Files.writeString(outside.resolve("lines.sp"), MODELS));
    JComponentOperator window = Steps.window("lines.sp");
    awaitText(window, "findings", "single: an analytic model of 1 line, 500 mm long.");
    assertThat(project.resolve("lines.sp")).hasContent(MODELS);
    new JComboBoxOperator(window, new NameComponentChooser("Model")).setSelectedItem("pair");
    awaitText(window, "findings", "pair: an analytic model of 2 lines.");
    Projects.settle();
    Steps.window("lines.sp");
    menu("Solve|S-Parameters");
    new Results("NetworkWindow").awaitText("warnings", "2 models, this is 'pair'");

    Steps.choose("Import", Files.writeString(outside.resolve("bad.xsctn"), WIRE + "exec ls"));
    JDialogOperator refusal = Ui.dialog("Cannot Import");
    assertThat(new JTextAreaOperator(refusal).getText()).contains("bad.xsctn:5:", "not run");
    Ui.answer(refusal, "OK");
    assertThat(project.resolve("bad.xsec")).doesNotExist();
  }

  public void testAFileOpensAsWhatItHolds() throws Exception {
    Path project = Steps.newProject(getWorkDir().toPath(), "odd");
    Steps.choose("Open File", Files.writeString(project.resolve("lines.txt"), MODELS));
    awaitText(Steps.window("lines.txt"), "findings", "single: an analytic model of 1 line");
    Path report = project.resolve("lines.html");
    Projects.settle();
    Steps.window("lines.txt");
    menu("File|Export Report...");
    Ui.approve(report);
    Status.await("Exported lines.html.");
    assertThat(report).content().contains("single: an analytic model", "Capacitance C at 1 GHz");

    String network = "# MHz S RI R 50\n1 0 0 1 0 1 0 0 0\n2 0 0 1 0 1 0 0 0\n";
    for (String name : List.of("sweep", "sweep.xsec")) {
      Steps.choose("Open File", Files.writeString(project.resolve(name), network));
      awaitText(Steps.window(name), "findings", "Touchstone 1");
    }
    Steps.choose("Open File", Files.writeString(project.resolve("sheet.s2p"), "%PDF-1.7\n"));
    awaitText(Steps.window("sheet.s2p"), "warnings", "a PDF document, not a Touchstone file");

    String wire =
        "format: 1\nunits: mm\nplanes: {bottom: perfect}\nconductors: [{name: a, circle: {x: 0, y: 2, radius: 1}}]\n";
    Path section = Files.writeString(project.resolve("wire.yaml"), wire);
    Steps.choose("Open File", section);
    assertThat(Steps.editor("wire.yaml").getText()).isEqualTo(wire);
    assertThat(FileUtil.toFileObject(section.toFile()).getMIMEType()).isEqualTo("text/x-xsec");
  }

  private static void awaitText(ContainerOperator<?> window, String name, String text) {
    JTextAreaOperator area = new JTextAreaOperator(window, new NameComponentChooser(name));
    Ui.await(name + " to say " + text, area::getText, said -> said.contains(text));
  }
}
