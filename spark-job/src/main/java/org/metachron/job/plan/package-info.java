/**
 * Cuts the runs that a study still lacks into tasks, and says what they cost. Depends on the
 * engine, study and store, and never on Spark. Internal.
 */
package org.metachron.job.plan;
