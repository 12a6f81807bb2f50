#!/usr/bin/env bash
# Times `tripoly fit` on a small file against an empty .NET console program. The target is a ratio of at most 3.
# It measures the tool as users install it, and the plain build that `dotnet run` starts. Needs bash 5.
set -euo pipefail
cd "$(dirname "$0")/../.."
export LC_ALL=C DOTNET_NOLOGO=1
runs=${1:-41}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

quietly() { "$@" > "$work/log" 2>&1 || { cat "$work/log" >&2; exit 1; }; }

quietly dotnet pack src/TriPoly.Cli --output "$work/feed"
NUGET_PACKAGES="$work/cache" quietly dotnet tool install TriPoly.Cli --tool-path "$work/tool" --source "$work/feed"
quietly dotnet build src/TriPoly.Cli --configuration Release
quietly dotnet new console --name Empty --output "$work/empty" --no-update-check
echo 'return 0;' > "$work/empty/Program.cs"
quietly dotnet build "$work/empty" --configuration Release --output "$work/empty/out"

# Appends one run's microseconds to the file of that name.
clock() {
  local name=$1 start=${EPOCHREALTIME/./}
  shift
  "$@" > /dev/null
  echo $((${EPOCHREALTIME/./} - start)) >> "$work/$name.times"
}

# The programs take turns, so that a change in the machine's load falls on all of them.
data=notebooks/data/new-york-temperature.csv
for ((i = 0; i < runs; i++)); do
  clock empty "$work/empty/out/Empty"
  clock installed "$work/tool/tripoly" fit "$data"
  clock installed-json "$work/tool/tripoly" fit "$data" --json
  clock plain-build src/TriPoly.Cli/bin/Release/net10.0/TriPoly.Cli fit "$data"
done

median() { sort -n "$work/$1.times" | sed -n "$(((runs + 1) / 2))p"; }

echo "Median wall time of $runs runs"
for name in empty installed installed-json plain-build; do
  awk -v name="$name" -v time="$(median "$name")" -v empty="$(median empty)" 'BEGIN { printf "%-16s %6.1f ms %5.2f x\n", name, time / 1000, time / empty }'
done
