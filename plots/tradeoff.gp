# Mean gap against mean time: one marker per method.
name = 'tradeoff'
width = 660
plot_height = 420
extra = ''
load 'style.gp'

stats data using 2:3 nooutput
axis = 'y'
widest = STATS_max_y
load 'gap-axis.gp'
set logscale x
set xrange [10.**floor(log10(STATS_min_x / 1.1)) : 10.**ceil(log10(STATS_max_x * 1.1))]
set format x '%.0s %cs'
set xlabel 'Mean CPU time of a run'
set ylabel 'Mean gap to ' . yardstick . ' (%)'
plot for [m = 1:methods] data using 2:(of(m, spread($3))) with points linestyle m pointsize 1.5 * dot
load 'legend.gp'
