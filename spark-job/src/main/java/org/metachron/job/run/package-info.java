/**
 * The Spark job: a driver that hands out tasks, and executors that simulate and commit them.
 * Depends on the engine, study, store and plan. Internal.
 */
package org.metachron.job.run;
