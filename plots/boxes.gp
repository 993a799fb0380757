# The gap by n: a box from quartile to quartile, the method's marker at the median, and the range.
name = 'boxes'
width = 900
plot_height = 440
extra = ''
load 'sweep.gp'
if (any_partial) { footnote = 'Each box is over the cases that its method entered, and these differ.' }
load 'style.gp'

stats data using 2:7 nooutput
groups = int(STATS_max_x)
axis = 'y'
widest = STATS_max_y
load 'gap-axis.gp'
set xrange [0.5 : groups + 0.5]
set grid noxtics
set xtics scale 0
set xlabel 'Jobs, n'
set ylabel 'Gap to ' . best_known . ' (%)'
do for [i = 2:groups] {
    set arrow from i - 0.5, graph 0 to i - 0.5, graph 1 nohead back linecolor rgb '#e4e4e4'
}

slot = smaller(0.86 / entries, 0.04 * groups)
at(m) = $2 + slot * ((sum [other = 1:m] present[other]) - (entries + 1) / 2.)
set style fill solid 0.25 border
plot data using 2:(-1):xtic(8) with points linetype nodraw, \
     for [m = 1:methods] data \
         using (at(m)):(of(m, spread($4))):(spread($3)):(spread($7)):(spread($6)):(0.75 * slot) \
         with candlesticks linecolor rgb colours[m] linewidth 1.1, \
     for [m = 1:methods] data using (at(m)):(of(m, spread($5))) with points linestyle m \
         pointsize smaller(0.7, 5. / entries) * dot
load 'legend.gp'
