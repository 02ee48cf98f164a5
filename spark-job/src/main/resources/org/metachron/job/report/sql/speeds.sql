-- The speed over time, across each setting's replicates.
SELECT setting_id, iteration, float(avg(speed)) AS mean, float(stddev_samp(speed)) AS sd
FROM shown_speed_series
GROUP BY setting_id, iteration
ORDER BY setting_id, iteration
