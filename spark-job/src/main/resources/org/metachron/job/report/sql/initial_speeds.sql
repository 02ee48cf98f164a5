-- How many runs function, in bins of initial speed that are 0.02 cells per iteration wide.
SELECT float((bin + 0.5D) / 50) AS initial_speed, count(*) AS runs, count_if(functioning) AS functioning
FROM (SELECT floor(initial_speed * 50) AS bin, functioning FROM runs WHERE initial_speed IS NOT NULL)
GROUP BY bin
ORDER BY bin
