/**
 * Advances tissues by the rule. Every kernel gives the reference's result bit for bit. Depends on
 * the model alone. Internal: its public classes serve the other packages and may change.
 */
package org.metachron.engine.kernel;
