# What the charts of a sweep share. The caller sets `name`, `width`, `plot_height` in pixels, and
# `extra`: the text of one more legend entry, or ''. Column 1 of NAME.dat is the method.
load 'sweep.gp'
set encoding utf8
data = name . '.dat'

array present[methods]
do for [m = 1:methods] { present[m] = 0 }
stats data using (present[int($1)] = 1) nooutput

# The legend lies under the plots, in as many columns as its longest entry allows.
entries = (extra ne '')
longest = strlen(extra)
do for [m = 1:methods] {
    entries = entries + present[m]
    if (present[m] && strlen(labels[m]) > longest) { longest = strlen(labels[m]) }
}
entry_width = 54 + 8 * longest
if (width < entry_width + 20) { width = entry_width + 20 }
legend_columns = (width - 40) / entry_width
legend_columns = legend_columns > entries ? entries : legend_columns < 1 ? 1 : legend_columns
legend_height = 22 * ((entries + legend_columns - 1) / legend_columns) + 14
height = plot_height + legend_height
load 'canvas.gp'

# Shapes tell methods apart in grey as well. Discs are smaller, so they hide no other marker.
array markers[5] = [7, 5, 9, 13, 11]
filled(m) = markers[styles[m] % 5 + 1]
hollow(m) = filled(m) - 1
do for [m = 1:methods] {
    dashes = m == methods ? 2 : 1
    set style line m linecolor rgb colours[m] linewidth 1.6 pointtype filled(m) \
        pointsize (filled(m) == 7 ? 0.65 : 0.9) * dot dashtype dashes
}

# Picks the rows of one method for `using`.
of(m, value) = $1 == m ? value : NaN

# A chart of one plot keeps these margins.
set lmargin at screen across(96)
set rmargin at screen 1 - across(30)
set tmargin at screen 1 - up(20)
set bmargin at screen up(legend_height + 56)
set multiplot
