-- The correlation length over time, across each setting's replicates.
SELECT setting_id, iteration, float(avg(correlation_length)) AS mean,
       float(stddev_samp(correlation_length)) AS sd
FROM shown_correlation_series
GROUP BY setting_id, iteration
ORDER BY setting_id, iteration
