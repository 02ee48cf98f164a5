package org.metachron.job.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** The launcher in a process of its own. */
record Launch(Process process, Path outFile, Path errFile) {
  static final Path LAUNCHER = Path.of("../submit/metachron").toAbsolutePath().normalize();

  static Launch in(Path directory, Object... words) throws IOException {
    return of(List.of(LAUNCHER.toString()), directory, words);
  }

  /** Another way to start Metachron. */
  static Launch of(List<String> program, Path directory, Object... words) throws IOException {
    List<String> command = new ArrayList<>(program);
    for (Object word : words) {
      command.add(word.toString());
    }
    Path out = Files.createTempFile(directory, "out", ".txt");
    Path err = Files.createTempFile(directory, "err", ".txt");
    ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
    builder.environment().remove("SPARK_HOME");
    // A killed Spark leaves its scratch files behind, so they go where the test cleans up.
    builder.environment().put("SPARK_SUBMIT_OPTS", "'-Djava.io.tmpdir=" + directory + "'");
    return new Launch(
        builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start(), out, err);
  }

  Invocation finish() throws IOException, InterruptedException {
    if (!process.waitFor(10, TimeUnit.MINUTES)) {
      process.destroyForcibly();
      throw new AssertionError("the launcher hangs:\n" + Files.readString(errFile));
    }
    return new Invocation(
        process.exitValue(), Files.readString(outFile), Files.readString(errFile));
  }

  Invocation succeed() throws IOException, InterruptedException {
    Invocation invocation = finish();
    assertThat(invocation.code()).as(invocation.err()).isZero();
    return invocation;
  }
}
