/**
 * Draws a running simulation as a PNG snapshot or an animated GIF, with no display and no installed
 * font. Depends on the engine and on {@code study}, and never on Spark or Hadoop.
 */
package org.metachron.job.picture;
