#!/usr/bin/env bash
# Times whole commands of the precompiled tool, each as a ratio to another command of the same run, with peak memory.
# Usage: commands.sh [ROW...], with rows from the list "all" below, which is the default.
# TOOL and RELEASED name ready-made tools; otherwise this checkout and the first release are packed and installed.
# RUNS is how often a quick command is run. Needs bash 5 and GNU time. R's data.table and survival are timed too, if they are there.
set -euo pipefail
cd "$(dirname "$0")/../.."
export LC_ALL=C DOTNET_NOLOGO=1
release=0629796
runs=${RUNS:-5}
all=(read auto counts bootstrap fits compare small-compare censored groups predictive timestamps)
rows=("${@:-${all[@]}}")
for row in "${rows[@]}"; do
  [[ " ${all[*]} " == *" $row "* ]] || { echo "\"$row\" is none of the rows: ${all[*]}." >&2; exit 2; }
done
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

quietly() { "$@" > "$work/log" 2>&1 || { cat "$work/log" >&2; exit 1; }; }

# Packs the checkout in a folder, and installs its tool under a name.
install() {
  quietly dotnet pack "$1/src/TriPoly.Cli" --output "$work/$2-feed"
  NUGET_PACKAGES="$work/$2-cache" quietly dotnet tool install TriPoly.Cli --tool-path "$work/$2" --source "$work/$2-feed"
}

need_release() {
  [[ -z ${RELEASED:-} ]] || return 0
  mkdir "$work/source"
  git archive "$release" | tar -x -C "$work/source"
  install "$work/source" released
  RELEASED=$work/released/tripoly
}

if [[ -z ${TOOL:-} ]]; then
  install . present
  TOOL=$work/present/tripoly
fi

# Prints so many draws from a family with a lower bound, a mode and an upper bound.
draw() {
  printf '{"formatVersion": 2, "distribution": {"family": "%s", "lower": %s, "mode": %s, "upper": %s}}' "${@:2}" |
    "$TOOL" sample - --count "$1" --seed 1
}

# Beta(2, 2), by its quantile function. The generator is spelled out, since each awk has another.
beta() {
  awk -v n="$1" 'BEGIN {
    for (seed = 1; n-- > 0;) {
      seed = seed * 48271 % 2147483647
      u = 2 * seed / 2147483647 - 1
      printf "%.10f\n", 0.5 + sin(atan2(u, sqrt(1 - u * u)) / 3)
    }
  }'
}

# So many rows of counts from Beta(2, 2) that sum to about a total, with noise of a count's own size.
counts() {
  awk -v rows="$1" -v total="$2" 'BEGIN {
    print "x,w"
    for (seed = i = 1; i <= rows; i++) {
      seed = seed * 48271 % 2147483647
      x = (i - 0.5) / rows
      mean = total * 6 * x * (1 - x) / rows
      printf "%d,%.0f\n", i, mean + sqrt(12 * mean) * (seed / 2147483647 - 0.5)
    }
  }'
}

# So many lognormal durations as cells. A sixth are unfinished, each cut off at a random time of its own.
unfinished() {
  awk -v n="$1" '
    function uniform() { return (seed = seed * 48271 % 2147483647) / 2147483647 }
    BEGIN {
      print "left,right"
      for (seed = 1; n-- > 0;) {
        radius = sqrt(-2 * log(uniform()))
        x = exp(2 + 0.5 * radius * cos(6.283185307179586 * uniform()))
        limit = 50 * uniform()
        if (limit < x) printf "%.8f,\n", limit
        else printf "%.8f,%.8f\n", x, x
      }
    }'
}

# Runs a command, and appends its wall microseconds, processor microseconds and peak kilobytes to a name's file.
clock() {
  local name=$1 start=${EPOCHREALTIME/./}
  shift
  quietly /usr/bin/time --output "$work/usage" --format '%U %S %M' "$@"
  awk -v wall=$((${EPOCHREALTIME/./} - start)) '{ printf "%d %.0f %d\n", wall, ($1 + $2) * 1e6, $3 }' "$work/usage" >> "$work/$name.times"
}

median() { cut -d ' ' -f "$2" "$work/$1.times" | sort -g | awk '{ sorted[NR] = $1 } END { print sorted[int((NR + 1) / 2)] }'; }

# Prints the medians of "ours" and "base" in a column of their files, and forgets "ours".
report() {
  local title=$1 against=$2 limit=$3 column=${4:-1}
  awk -v title="$title" -v against="$against" -v limit="$limit" \
    -v ours="$(median ours "$column")" -v base="$(median base "$column")" -v peak="$(median ours 3)" -v basePeak="$(median base 3)" '
    function memory(kilobytes) { return kilobytes > 0 ? sprintf(", %.0f MB", kilobytes / 1000) : "" }
    BEGIN {
      printf "| %s | %.5g ms%s | %s: %.5g ms%s | %.2f | %s |\n",
        title, ours / 1000, memory(peak), against, base / 1000, memory(basePeak), ours / base, limit
    }'
  rm "$work/base.times"
  [[ ${5:-} == keep ]] || rm "$work/ours.times"
}

# Times a command against the triangle's on the same data. They take turns, so that a change in load falls on both.
against_triangle() {
  local title=$1 limit=$2 command=$3
  shift 3
  for ((i = 0; i < runs; i++)); do
    clock base "$TOOL" fit "$@"
    # shellcheck disable=SC2086
    clock ours "$TOOL" $command "$@"
  done
  report "$title" "the triangle" "$limit"
}

row_read() {
  need_release
  { echo x; draw 10000000 triangular 2 5 14; } > "$work/large.csv"
  sync # Writing it to disk would otherwise take a core from the first runs.
  for ((i = 0; i < runs; i++)); do
    clock base "$RELEASED" fit "$work/large.csv"
    clock ours "$TOOL" fit "$work/large.csv"
  done
  report "fit, 1e7 values" "the release" "0.4, and no more memory" 1 keep
  local fread='library(data.table); for (i in 1:5) cat(1e6 * system.time(fread(commandArgs(TRUE), nThread = 2))[[3]], "0 0\n")'
  if Rscript -e "$fread" "$work/large.csv" > "$work/base.times" 2> /dev/null; then
    report "The same" "fread alone, on two threads" "toward 3"
  fi
  rm -f "$work"/{large.csv,ours.times,base.times}
}

row_auto() {
  beta 1000000 > "$work/beta"
  against_triangle "auto, 1e6 values of Beta(2, 2)" 20 "fit --model auto" "$work/beta"
}

row_counts() {
  for table in "100 1e7" "100 1e9" "1000 1e7" "1000 1e9"; do
    read -r count total <<< "$table"
    counts "$count" "$total" > "$work/counts.csv"
    runs=3 against_triangle "auto, $count counts that sum to $total" "40, and 300 MB" "fit --model auto" \
      "$work/counts.csv" --column x --weights w
  done
}

row_bootstrap() {
  need_release
  for count in 300 1000; do
    draw "$count" triangular 2 5 14 > "$work/small"
    clock base "$RELEASED" fit "$work/small" --model auto --bootstrap 999
    clock ours "$TOOL" fit "$work/small" --model auto --bootstrap 999
    report "auto with 999 replicates, n = $count, processor time" "the release" 0.25 2
  done
}

# A single fit is far shorter than a command's start, so one program times it on each tool's own library.
row_fits() {
  need_release
  mkdir "$work/fits"
  cp tests/TriPoly.Benchmarks/Commands/SingleFits.cs "$work/fits"
  quietly dotnet new console --name SingleFits --output "$work/fits" --no-update-check
  rm "$work/fits/Program.cs"
  quietly dotnet build "$work/fits" --configuration Release --output "$work/fits/out"
  for fit in {Triangular,Trapezoidal}" 1000 free 0.33" {Triangular,TwoSidedPower}" "{20,1000,1000000}" known 1"; do
    read -r model size bounds limit <<< "$fit"
    "$work/fits/out/SingleFits" "$model" "$size" "$bounds" "$(library "$RELEASED")" "$(library "$TOOL")" > "$work/pairs"
    awk '{ print $1, 0, 0 }' "$work/pairs" > "$work/base.times"
    awk '{ print $2, 0, 0 }' "$work/pairs" > "$work/ours.times"
    report "$model fit, $bounds bounds, n = $size" "the release" "$limit"
  done
}

library() { find "$(dirname "$1")" -name TriPoly.dll -print -quit; }

row_compare() {
  beta 1000000 > "$work/beta"
  against_triangle "compare, 1e6 values of Beta(2, 2)" 40 compare "$work/beta"
  draw 1000000 log-pert 0.2 7 500 > "$work/long-tail"
  against_triangle "compare, 1e6 values with a long tail" 40 compare "$work/long-tail"
}

row_small-compare() {
  for family in "triangular 2 5 14" "log-pert 0.2 7 500"; do
    # shellcheck disable=SC2086
    draw 1000 $family > "$work/small"
    awk '{ print int($1) + 1 }' "$work/small" > "$work/whole"
    against_triangle "compare, 1,000 values of a ${family%% *}" 5 compare "$work/small"
    against_triangle "The same in whole numbers" 5 compare "$work/whole"
  done
}

row_censored() {
  local survreg='library(survival); rows <- read.csv(commandArgs(TRUE)); times <- Surv(rows$left, !is.na(rows$right))
    for (i in 1:3) cat(1e6 * system.time(survreg(times ~ 1, dist = "lognormal"))[[3]], "0 0\n")'
  for size in "100000 4" "1000000 8, and 500 MB"; do
    read -r count limit <<< "$size"
    unfinished "$count" > "$work/cells.csv"
    cut -d , -f 1 "$work/cells.csv" > "$work/exact.csv"
    for command in fit compare; do
      for ((i = 0; i < runs; i++)); do
        clock base "$TOOL" "$command" "$work/exact.csv"
        clock ours "$TOOL" "$command" "$work/cells.csv" --left left --right right
      done
      cp "$work/base.times" "$work/exact.times"
      report "$command, $count censored rows" "the rows as exact" "$limit" 1 keep
      mv "$work/exact.times" "$work/base.times"
      report "The same, processor time" "the rows as exact" "$limit" 2 keep
      if [[ $command == fit ]] && Rscript -e "$survreg" "$work/cells.csv" > "$work/base.times" 2> /dev/null; then
        report "The same" "survreg's lognormal alone" "toward 1"
      fi
      rm -f "$work"/{ours,base}.times
    done
  done
}

row_groups() {
  draw 50000 triangular 2 5 14 | awk 'BEGIN { print "task,x" } { print "task" int((NR - 1) / 50) "," $1 }' > "$work/groups.csv"
  head -n 51 "$work/groups.csv" > "$work/one.csv"
  for command in fit compare; do
    for ((i = 0; i < runs; i++)); do
      clock base "$TOOL" "$command" "$work/one.csv"
      clock ours "$TOOL" "$command" "$work/groups.csv" --by task
    done
    report "$command, 1,000 groups of 50" "one such group" 20
  done
}

row_predictive() {
  for count in 10 100; do
    draw "$count" triangular 2 5 14 > "$work/small"
    for ((i = 0; i < 4 * runs; i++)); do
      clock base "$TOOL" fit "$work/small" --predictive false
      clock ours "$TOOL" fit "$work/small"
    done
    report "fit with the predictive distribution, n = $count" "without" 1.5
  done
}

# Rows that start through a year of 28-day months and last up to four hours, and the same durations in minutes.
row_timestamps() {
  draw 1000000 triangular 600 3000 14400 | awk -v minutes="$work/minutes.csv" '
    function stamp(t) {
      return sprintf("2026-%02d-%02dT%02d:%02d:%02dZ", 1 + t / 2419200, 1 + t / 86400 % 28, t / 3600 % 24, t / 60 % 60, t % 60)
    }
    BEGIN { print "id,started,finished"; print "minutes" > minutes }
    {
      start = NR * 7919 % 336 * 86400 + NR * 104729 % 72000
      print "T" NR "," stamp(start) "," stamp(start + int($1))
      printf "%.17g\n", int($1) / 60 > minutes
    }' > "$work/export.csv"
  sync
  for ((i = 0; i < runs; i++)); do
    clock base "$TOOL" fit "$work/minutes.csv"
    clock ours "$TOOL" fit "$work/export.csv" --start started --end finished
  done
  report "fit, 1e6 finished rows with two timestamps" "their durations as numbers" 5
}

echo "| Work | Median time, peak memory | Against | Ratio | Limit |"
echo "|---|---|---|---|---|"
for row in "${rows[@]}"; do
  "row_$row"
done
