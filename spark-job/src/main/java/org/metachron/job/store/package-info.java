/**
 * An output folder: its manifest, tables, checkpoints and lock, and the renames that keep them
 * whole through a kill. Depends on the engine and on study. Internal.
 */
package org.metachron.job.store;
