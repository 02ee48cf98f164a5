-- Coarsens the cells of all layers into blocks, and gives one row for each row of blocks.
--
-- A layer's cells are (setting_id, layer, iteration, x, y, amount). Its `pooling` says what stands
-- for a block of block_x by block_y cells: the 'mean', the 'largest' value, the mean of a wider
-- block that takes an 'arrow', or each 'cell' for itself.
WITH sized AS (
  SELECT /*+ BROADCAST(shown_settings) */ layers.*,
         CASE pooling WHEN 'cell' THEN 1 WHEN 'arrow' THEN int(ceil(grid_columns / 20D))
                      ELSE int(ceil(grid_columns / ${side}D)) END AS block_x,
         CASE pooling WHEN 'cell' THEN 1 WHEN 'arrow' THEN int(ceil(grid_rows / 20D))
                      ELSE int(ceil(grid_rows / ${side}D)) END AS block_y
  FROM layers JOIN shown_settings USING (setting_id)
), blocks AS (
  SELECT setting_id, layer, iteration, block_x, block_y,
         int(floor(x / block_x)) AS block_column, int(floor(y / block_y)) AS block_row,
         float(IF(pooling = 'largest', max(amount), avg(amount))) AS amount
  FROM sized
  GROUP BY setting_id, layer, iteration, pooling, block_x, block_y, 6, 7
)
SELECT setting_id, layer, iteration, block_x, block_y, min(block_column) AS first_x, block_row AS y,
       transform(array_sort(collect_list(struct(block_column, amount))), block -> block.amount)
         AS amounts
FROM blocks
GROUP BY setting_id, layer, iteration, block_x, block_y, block_row
ORDER BY setting_id, layer, iteration, block_row
