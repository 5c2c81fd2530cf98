# Draws docs/levels.svg from the table of levels in docs/performance.md. In the root folder: gnuplot benchmarks/levels.gnuplot
table = "< sed -n '/^## Levels/,/^### /p' docs/performance.md | grep '^| [*0-9]' | tr -d '*,'"
set datafile separator "|"
name(cell) = trim(strcol(2))
isLevel(cell) = strlen(name(cell)) == 1

# Where names would collide, some go to the left of their points, or above.
goesLeft(cell) = strstrt("|1|3|5|7|9|Java zstd|", "|".name(cell)."|") > 0
goesAbove(cell) = strstrt(speed == 4 ? "|gzip|zstd -19|" : "|gzip|zstd -19|bzip2|xz|", "|".name(cell)."|") > 0
colour(cell) = isLevel(cell) ? 0x1f5fbf : 0xb4500f

set terminal svg size 900, 400 font "sans-serif,13" background "white"
set output "docs/levels.svg"
set multiplot layout 1, 2
set logscale x
set xrange [0.8:7000]
set yrange [0.45:1.05]
set format y "%.1f"
set grid linecolor "#dddddd" linetype 1
set border 3 linecolor "#555555"
set tics nomirror
set key bottom right Left reverse
set ylabel "Size, of gzip's (lower is smaller)"

do for [speed = 4:5] {
    set xlabel (speed == 4 ? "Writing" : "Reading")." speed, MB/s"
    plot table using speed:(isLevel(0) ? $3 : NaN) with linespoints pointtype 7 linewidth 2 linecolor "#1f5fbf" title "Entropio's levels", \
         table using speed:(isLevel(0) ? NaN : $3) with points pointtype 13 linecolor "#b4500f" title "Others", \
         table using speed:(goesLeft(0) ? $3 : NaN):(name(0)):(colour(0)) with labels right offset -0.8, 0.2 textcolor rgb variable notitle, \
         table using speed:(goesAbove(0) ? $3 : NaN):(name(0)):(colour(0)) with labels offset 0, 0.8 textcolor rgb variable notitle, \
         table using speed:(goesLeft(0) || goesAbove(0) ? NaN : $3):(name(0)):(colour(0)) with labels left offset 0.6, -0.5 textcolor rgb variable notitle
    unset ylabel
}
unset multiplot
