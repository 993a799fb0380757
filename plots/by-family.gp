# The mean gap by family: a row for each, with one marker per method.
name = 'by-family'
width = 900
load 'sweep.gp'
rows = |families|
# In pixels. Very many rows share the height of 200.
row_height = rows < 8 ? 44 : rows <= 200 ? 24 : 24 * 200. / rows
plot_height = int(row_height * rows) + 76
extra = ''
kind_column = 4
load 'style.gp'

stats data using 3 nooutput
axis = 'x'
widest = STATS_max
load 'gap-axis.gp'
set xrange [spread(lowest_gap) - 0.4 : gap_end]
set xlabel 'Mean gap to ' . best_known . ' (%)'
set yrange [rows + 0.5 : 0.5]
unset ytics
set grid noytics
longest_name = 0
do for [row = 1:rows] {
    longest_name = larger(longest_name, strlen(families[row]))
    set label at graph 0, first row families[row] right offset -1, 0 textcolor rgb ink
    if (row % 2) {
        set object rectangle from graph 0, first row - 0.5 to graph 1, first row + 0.5 behind \
            fillcolor rgb '#f4f4f4' fillstyle solid noborder
    }
}
set lmargin at screen across(24 + 7.5 * longest_name)

# Each method has its own height in a row, so that equal gaps do not hide each other.
at(m) = $2 + 0.7 / entries * ((sum [other = 1:m] present[other]) - (entries + 1) / 2.)
plot for [m = 1:methods] data using (of(m, spread($3))):(at(m)) with points linestyle m, \
     data using (ring(spread($3))):(at(int($1))):(ring_colour($1)) \
         with points linestyle ring_style linecolor rgb variable
load 'legend.gp'
