"""Every estimator, by key. They know the forms that a curve may have, and no law by name."""

from gmdesk.core.estimators import (
    classical,
    iterative,
    last_counts,
    least_squares,
    lines,
    quasi_likelihood,
)
from gmdesk.core.laws.model import Method

ESTIMATORS: dict[str, Method] = {
    estimator.key: estimator
    for estimator in (
        least_squares.LEAST_SQUARES,
        classical.GROUPS,
        iterative.ITERATIVE,
        classical.PIVOTS,
        classical.OVERLAPPING_GROUPS,
        last_counts.LAST_COUNTS,
        lines.AVERAGES,
        lines.REGRESSION,
        least_squares.POISSON,
        quasi_likelihood.QUASI_LIKELIHOOD,
    )
}
