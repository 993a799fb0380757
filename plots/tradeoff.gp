# Mean gap against mean time: one marker per method.
name = 'tradeoff'
width = 660
plot_height = 420
extra = ''
kind_column = 4
load 'style.gp'

stats data using 2:3 nooutput
axis = 'y'
widest = STATS_max_y
load 'gap-axis.gp'
set logscale x
set xrange [10.**floor(log10(STATS_min_x / 1.1)) : 10.**ceil(log10(STATS_max_x * 1.1))]
set format x '%.0s %cs'
set xlabel 'Mean CPU time of a run'
set ylabel 'Mean gap to ' . best_known . ' (%)'
plot for [m = 1:methods] data using 2:(of(m, spread($3))) with points linestyle m \
         pointsize (is_others(m) ? 0.7 : 1.5) * dot, \
     data using 2:(ring(spread($3))):(ring_colour($1)) \
         with points linestyle ring_style linecolor rgb variable pointsize 2.8 * dot
load 'legend.gp'
