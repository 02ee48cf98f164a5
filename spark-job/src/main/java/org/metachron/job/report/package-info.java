/**
 * Turns a folder of results into one offline page. Spark aggregates with the queries under {@code
 * sql/}, and the scripts under {@code page/} draw their rows. Depends on {@code store} and below.
 */
package org.metachron.job.report;
