"""Which of several fits of one series is the best: the least standing, and then the least score.

The standing is the verdict's rank, and a curve with impossible values comes after any other. The
score is e·n/(n − k), with a little more for each parameter and for each warning about the law.
Here e is the error on n rows with k parameters, as a share of the largest that a good fit may have,
and the factor is that of generalised cross-validation (Craven and Wahba 1979).
"""

import numpy as np

from gmdesk.core.checks.findings import Findings, Indices
from gmdesk.core.series import Floats
from gmdesk.core.verdict import GRADES, Verdicts

IMPOSSIBLE, REFUSED = len(GRADES), len(GRADES) + 1
_CLOSE_ENOUGH = 0.2
"""Under this e, nothing is gained."""
_PER_PARAMETER, _PER_DOUBT = 0.03, 0.2
_UNSOUND = ("fit.limit_b", "fit.limit_d", "fit.tangled", "fit.not_converged")
"""A fit whose parameters mean nothing stands as a fair one at best."""


def score_of(error: Floats | float, rows: int, free: int) -> Floats:
    return np.fmax(error, _CLOSE_ENOUGH) * rows / max(rows - free, 0.1) + _PER_PARAMETER * free


def merits_of(
    verdicts: Verdicts, findings: Findings, rows: int, free: int
) -> tuple[Indices, Floats]:
    """The standing and the score of each series of a stack."""
    misfit = verdicts.misfit
    # Heaping adds the same to every curve's error, and nothing is gained by following chance.
    error = np.maximum((misfit.error + misfit.by_fives) / 2, misfit.noise + misfit.chance_spread)
    doubts = findings.tally("warning") - findings.tally("warning", "check.")
    unsound = sum(findings.tally("warning", code) for code in _UNSOUND) > 0
    standings = np.where(misfit.impossible_row < 0, np.maximum(verdicts.ranks, unsound), IMPOSSIBLE)
    return standings, score_of(error / verdicts.limits, rows, free) + _PER_DOUBT * doubts
