package org.metachron.job.cli;

import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.appender.ConsoleAppender;
import org.apache.logging.log4j.core.config.Configurator;
import org.apache.logging.log4j.core.config.builder.api.ConfigurationBuilder;
import org.apache.logging.log4j.core.config.builder.api.ConfigurationBuilderFactory;
import org.apache.logging.log4j.core.config.builder.impl.BuiltConfiguration;

/** Keeps Spark's logs out of the way: failures reach the user as one message each. */
final class Logs {
  private Logs() {}

  static void configure(boolean verbose) {
    // On a cluster's node nobody reads along, and the site's logs are all that is left afterwards.
    if ("cluster".equals(System.getProperty("spark.submit.deployMode"))) {
      return;
    }
    ConfigurationBuilder<BuiltConfiguration> logs =
        ConfigurationBuilderFactory.newConfigurationBuilder();
    logs.add(
        logs.newAppender("err", "Console")
            .addAttribute("target", ConsoleAppender.Target.SYSTEM_ERR)
            .add(
                logs.newLayout("PatternLayout")
                    .addAttribute("pattern", "%d{HH:mm:ss} %p %c{1}: %m%n")));
    logs.add(logs.newRootLogger(verbose ? Level.INFO : Level.OFF).add(logs.newAppenderRef("err")));
    // The one warning worth showing: why a job on a cluster does not start.
    logs.add(
        logs.newLogger(
            "org.apache.spark.scheduler.TaskSchedulerImpl", verbose ? Level.INFO : Level.WARN));
    // One line, with the id by which YARN knows the job.
    logs.add(logs.newLogger("org.apache.hadoop.yarn.client.api.impl.YarnClientImpl", Level.INFO));
    Configurator.reconfigure(logs.build());
  }
}
