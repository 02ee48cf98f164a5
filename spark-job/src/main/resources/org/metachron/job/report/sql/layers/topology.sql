-- The degrees. In the graph of mucus, in-degree and out-degree are equal.
SELECT setting_id, layer, 'mean' AS pooling, 0 AS iteration, cell_column AS x, cell_row AS y,
       double(degree) AS amount
FROM (
  SELECT *, stack(3, 'lock_in', lock_in_degree, 'lock_out', lock_out_degree,
                     'mucus_degree', mucus_out_degree) AS (layer, degree)
  FROM shown_topology
)
