-- The paper's Table I. A setting functions if at least half of its replicates do.
SELECT lattice, update_scheme, count(*) AS settings,
       count_if(functioning_share >= 0.5) AS functioning_settings,
       sum(replicates) AS runs, sum(functioning_runs) AS functioning_runs,
       sum(c1_runs) AS C1, sum(c2_runs) AS C2, sum(c3_runs) AS C3, sum(c4_runs) AS C4,
       sum(unclassified_runs) AS unclassified
FROM settings
GROUP BY lattice, update_scheme
ORDER BY lattice, update_scheme
