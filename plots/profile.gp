# The share of cases whose gap is at most x.
name = 'profile'
width = 660
plot_height = 420
extra = ''
load 'sweep.gp'
if (any_partial) { footnote = sprintf('Shares are of all %d cases: one that was not entered is never within a gap.', cases) }
load 'style.gp'

stats data using 2 nooutput
axis = 'x'
widest = STATS_max
load 'gap-axis.gp'
set yrange [-2:102]
set xlabel 'Gap to ' . best_known . ' (%)'
set ylabel 'Cases within that gap (%)'
plot for [m = 1:methods] data using ($2 < 0 ? gap_end : spread($2)):(of(m, $3)) \
         with steps linestyle m, \
     for [m = 1:methods] data using (spread($2)):($2 == 0 ? of(m, $3) : NaN) with points linestyle m
load 'legend.gp'
