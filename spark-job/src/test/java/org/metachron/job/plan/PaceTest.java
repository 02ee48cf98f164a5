package org.metachron.job.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class PaceTest {
  @Test
  void timeWithoutACoreDoesNotCount() {
    long wait = Duration.ofMillis(300).toNanos();
    long counted =
        Pace.fastest(
            0,
            sample -> {
              for (long begin = System.nanoTime(); System.nanoTime() - begin < wait; ) {
                LockSupport.parkNanos(wait);
              }
            });
    assertThat(counted).isLessThan(wait / 2);
  }
}
