/** Times the kernels with JMH against the C baseline. Depends on the engine alone. */
package org.metachron.benchmarks;
