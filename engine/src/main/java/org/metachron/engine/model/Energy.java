package org.metachron.engine.model;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * The work of a push, and the chance that an actuator does it.
 *
 * <p>Work is in fixed point. The logarithm of a number is the sum of the rounded logarithms of its
 * primes, so equal products of factorials give equal sums and a tie is exactly 0.
 */
public final class Energy {
  /** A work of 1 in fixed point. */
  public static final long ONE = 1L << 32;

  /** ln(m!) for the piles seen so far. Sums may wrap around: only differences are used. */
  private static volatile long[] logFactorials = tabulate(1024);

  private final EnergyRule rule;
  private final double odds;

  /** The energy of a setting's actuators. */
  public Energy(BigDecimal epsilon, EnergyRule rule) {
    BigDecimal rest = BigDecimal.ONE.subtract(epsilon);
    this.rule = rule;
    this.odds =
        rest.signum() == 0
            ? Double.POSITIVE_INFINITY
            : epsilon.divide(rest, MathContext.DECIMAL128).doubleValue();
  }

  /** Epsilon / (1 - epsilon). */
  public double odds() {
    return odds;
  }

  /** What the work is measured from. */
  public EnergyRule rule() {
    return rule;
  }

  /**
   * The work of pushing {@code own} droplets onto {@code n} free neighbours that hold {@code a},
   * {@code b} and {@code c}, with 0 for a covered one.
   */
  public long work(int own, int a, int b, int c, int n) {
    int all = own + a + b + c;
    long[] table = table(all + 1);
    long before =
        rule == EnergyRule.ACTUAL
            ? table[own] + table[a] + table[b] + table[c]
            : evenSpread(table, all, n + 1);
    return evenSpread(table, all, n) - before;
  }

  /** Whether a push can fail for want of energy, which it cannot at epsilon 1. */
  public boolean limited() {
    return odds != Double.POSITIVE_INFINITY;
  }

  /** The probability that a push of this work succeeds. */
  public double chance(long work) {
    if (work <= 0 || !limited()) {
      return 1;
    }
    double weight = odds * StrictMath.exp((double) -work / ONE);
    return weight / (1 + weight);
  }

  private static long evenSpread(long[] table, int droplets, int fields) {
    int share = droplets / fields;
    int rest = droplets % fields;
    return rest * table[share + 1] + (fields - rest) * table[share];
  }

  private static long[] table(int largest) {
    long[] table = logFactorials;
    if (largest >= table.length) {
      // Threads may race here: every table starts with the same values.
      table = tabulate(largest + largest / 2);
      logFactorials = table;
    }
    return table;
  }

  private static long[] tabulate(int length) {
    long[] logs = new long[length];
    for (int prime = 2; prime < length; prime++) {
      if (logs[prime] != 0) {
        continue;
      }
      long log = Math.round(StrictMath.log(prime) * ONE);
      for (long power = prime; power < length; power *= prime) {
        for (long multiple = power; multiple < length; multiple += power) {
          logs[(int) multiple] += log;
        }
      }
    }
    for (int m = 1; m < length; m++) {
      logs[m] += logs[m - 1];
    }
    return logs;
  }
}
