/**
 * Runs simulations and measures them: observables, verdicts, optional records and checkpoints.
 * Start at {@link org.metachron.engine.observe.Simulation}. Depends on the model and the kernels.
 *
 * <p>Iteration t is the t-th, and the state at t is the one after it; 0 is the start. Results hand
 * out their arrays without copying, and compare them by identity.
 */
package org.metachron.engine.observe;
