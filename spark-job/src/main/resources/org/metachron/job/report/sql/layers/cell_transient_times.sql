-- The cells of all replicates of a setting, which a block then averages.
SELECT setting_id, 'transient_time' AS layer, 'mean' AS pooling, 0 AS iteration,
       cell_column AS x, cell_row AS y, double(transient_time) AS amount
FROM shown_cell_transient_times
