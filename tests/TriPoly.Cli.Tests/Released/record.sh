#!/usr/bin/env bash
# Records what a release gives for its commands.txt.
# Usage: record.sh RELEASE FOLDER, where RELEASE names a folder here, and FOLDER holds that release's built TriPoly.Cli.dll.
set -euo pipefail
built=$(cd "$2" && pwd)
cd "$(dirname "$0")/../../.."
here=tests/TriPoly.Cli.Tests/Released
outputs=$here/$1/outputs
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
mkdir -p "$outputs"

tripoly() { dotnet "$built/TriPoly.Cli.dll" "$@" < /dev/null; }

grep -v '^#\|^$' "$here/$1/commands.txt" | while read -r name command; do
  command=${command//@/$outputs}
  read -ra words <<< "${command//\~/$here}"
  if [[ $name = *.tables ]]; then
    tripoly "${words[@]}" --out "$scratch/$name" > /dev/null
    (cd "$scratch/$name" && head -n 4 -- *.csv)
  else
    tripoly "${words[@]}"
  fi > "$outputs/$name"
done

# The library can also save a fit with no analysis, which the tool never does.
cat > "$scratch/save.fsx" << END
#r "$built/MathNet.Numerics.dll"
#r "$built/TriPoly.dll"
#r "$built/TriPoly.IO.dll"
open TriPoly.IO
FitFile.Save("$outputs/without-analysis.json", FitFile.Load "$outputs/mm.json")
END
dotnet fsi "$scratch/save.fsx"
