#!/bin/sh
# The experiment of Zhu et al. (2012): a field from Vzz along a GOCE-like orbit, in harmonics, in Slepian functions,
# and under Kaula's rule.
# Usage: polar-gap.sh TRUTH.gfc FOLDER [SIGNAL_DEGREE DEGREE DAYS SAMPLING]
set -eu
oblate=${OBLATE:-$(dirname "$0")/../../oblate}
truth=$1 out=$2 signal=${3:-300} degree=${4:-200} days=${5:-30} sampling=${6:-5}

"$oblate" simulate --gradients zz --truth "$truth" --degree "$signal" --days "$days" --sampling "$sampling" \
  --data builtin --out "$out/data"

# The background is cut at degree 2, so that everything else must come from the gradients.
solve() {
  name=$1
  shift
  "$oblate" gradients "$out/data/gradients.csv.gz" --axes north --background "$truth" --background-degree 2 \
    --degree "$degree" --solver iterative --out "$out/$name" "$@"
}
solve harmonics
solve slepian --basis slepian
solve kaula --constraint kaula

"$oblate" slepian "$out/harmonics/fields" "$out/slepian/fields" "$out/kaula/fields" --minus "$truth" \
  --degree "$degree" --gap 6.7 --out "$out/errors"
