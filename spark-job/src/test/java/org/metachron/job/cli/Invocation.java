package org.metachron.job.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** A command that was run in this JVM: its exit code and what it printed. */
record Invocation(int code, String out, String err) {
  static Invocation of(Object... words) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] arguments = Arrays.stream(words).map(String::valueOf).toArray(String[]::new);
    int code = Main.execute(new PrintWriter(out), new PrintWriter(err), arguments);
    return new Invocation(code, out.toString(), err.toString());
  }

  static Invocation succeeding(Object... words) {
    Invocation invocation = of(words);
    assertThat(invocation.code()).as(invocation.err()).isZero();
    return invocation;
  }
}
