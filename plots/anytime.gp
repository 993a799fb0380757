# The mean gap of the best schedule so far by wall-clock time, at the largest n.
name = 'anytime'
width = 760
plot_height = 440
extra = ''
footnote = 'A marker shows the last gain. Cases with a failed run are left out.'
load 'style.gp'

stats data using ($2 > 0 ? $2 : NaN):3 nooutput
earliest = 10.**floor(log10(STATS_min_x / 1.1))
latest = 10.**ceil(log10(STATS_max_x * 1.5))
axis = 'y'
widest = STATS_max_y
load 'gap-axis.gp'
set logscale x
set xrange [earliest : latest]
set format x '%.0s %cs'
set xlabel sprintf('Wall-clock time, at n = %d', sizes[|sizes|])
set ylabel 'Mean gap to ' . best_known . ' (%)'
plot for [m = 1:methods] data using ($2 > 0 ? $2 : latest):(of(m, spread($3))) with steps linestyle m, \
     for [m = 1:methods] data using 2:($4 == 1 ? of(m, spread($3)) : NaN) with points linestyle m
load 'legend.gp'
