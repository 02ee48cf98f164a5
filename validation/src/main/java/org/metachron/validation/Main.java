package org.metachron.validation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;

/** What validation/run calls to fill in a template. */
public final class Main {
  private Main() {}

  /**
   * Takes the validation folder, the results folder, the file to write, and the template's parts.
   */
  public static void main(String[] args) {
    Path source = Path.of(args[0]);
    Path target = Path.of(args[2]).toAbsolutePath();
    try (Studies studies = new Studies()) {
      studies.open(source.resolve("paper"));
      studies.open(Path.of(args[1]));
      studies.uniteRuns();
      studies.execute(Files.readString(source.resolve("rules.sql")));
      StringBuilder text = new StringBuilder();
      for (int part = 3; part < args.length; part++) {
        text.append(part == 3 ? "" : "\n").append(Files.readString(Path.of(args[part])));
      }
      Template template = new Template(studies, target.resolveSibling("."));
      Files.writeString(target, template.fill(text.toString()));
    } catch (IOException | SQLException e) {
      System.err.println("Cannot write " + target + ": " + e.getMessage());
      System.err.println("If a study is missing or unfinished, run: validation/run studies");
      System.exit(1);
    }
  }
}
