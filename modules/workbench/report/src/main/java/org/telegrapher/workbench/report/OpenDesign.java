package org.telegrapher.workbench.report;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.openide.filesystems.FileObject;
import org.openide.filesystems.FileUtil;
import org.telegrapher.fields.analysis.ProjectSettings;
import org.telegrapher.figures.report.Design;
import org.telegrapher.section.MaterialLibrary;
import org.telegrapher.section.SectionException;
import org.telegrapher.workbench.api.SectionDocument;

/** A design as the user sees it, with its unsaved edits. */
record OpenDesign(String name, SectionDocument document) implements Design {
  /** Each design among some files and below some folders, once. This lists folders. */
  static List<Design> allIn(List<FileObject> selected) throws IOException {
    List<Design> designs = new ArrayList<>();
    Set<FileObject> seen = new HashSet<>();
    for (FileObject file : selected) {
      boolean root = file.isFolder() && selected.size() == 1;
      collect(file, root ? "" : file.getNameExt(), seen, designs);
      File saved = FileUtil.toFile(file);
      if (designs.isEmpty() && selected.size() == 1 && saved != null) {
        // Without a cross-section to join, measurements and line models stand alone.
        Path path = saved.toPath();
        designs.addAll(
            root ? Design.allIn(path) : List.of(Design.of(path.resolveSibling(""), path)));
      }
    }
    return designs;
  }

  private static void collect(
      FileObject file, String name, Set<FileObject> seen, List<Design> designs) throws IOException {
    if (!seen.add(file)) {
      return;
    }
    if (file.isData()) {
      SectionDocument document = file.getLookup().lookup(SectionDocument.class);
      if (document != null) {
        designs.add(new OpenDesign(name, document));
      }
      return;
    }
    for (FileObject child :
        Stream.of(file.getChildren())
            .sorted(Comparator.comparing(FileObject::getNameExt, String.CASE_INSENSITIVE_ORDER))
            .toList()) {
      // A linked folder may lead back to its own parent.
      if (!child.getNameExt().startsWith(".") && !(child.isFolder() && child.isSymbolicLink())) {
        collect(child, name + (name.isEmpty() ? "" : "/") + child.getNameExt(), seen, designs);
      }
    }
  }

  @Override
  public Optional<Path> path() {
    return Optional.ofNullable(FileUtil.toFile(document.file())).map(File::toPath);
  }

  @Override
  public String text() throws IOException {
    return document.text();
  }

  @Override
  public MaterialLibrary library() throws SectionException {
    return document.library();
  }

  @Override
  public ProjectSettings project() throws IOException {
    File file = FileUtil.toFile(document.file());
    return file == null ? ProjectSettings.DEFAULT : ProjectSettings.around(file.toPath());
  }
}
