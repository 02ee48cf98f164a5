/**
 * Reads what users type, study files and the paper's notation, into checked settings. Depends on
 * the engine, and never on Spark or Hadoop.
 */
package org.metachron.job.study;
