/** The command line: options, output and exit codes. May depend on every other package. */
package org.metachron.job.cli;
