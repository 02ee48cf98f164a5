/**
 * What the model is: settings, lattices, the state of a tissue, its random numbers and the energy
 * rule. Depends on no other package.
 */
package org.metachron.engine.model;
