"""Siler, Heligman-Pollard and Beard on the reference's real schedules: the loss and the time.

The peer is one descent of scipy's `least_squares`, started at our answer moved by a tenth.
"""

import time

import numpy as np
from scipy.optimize import least_squares

from tests.core.schedules import LAW_KEYS, best_loss, fitted, loss, schedules


def timed(function, *arguments):
    start = time.process_time()
    return function(*arguments), time.process_time() - start


def peer(fit):
    def residuals(factors):
        moved = zip(fit.parameters.items(), np.exp(factors), strict=True)
        curve = fit.at_rows({key: value * factor for (key, value), factor in moved})
        return np.nan_to_num(np.log(curve / fit.data.observed)[fit.data.used], nan=10)

    return least_squares(residuals, np.full(len(fit.parameters), 0.1))


def main():
    for law in LAW_KEYS:
        fits, seconds = zip(*(timed(fitted, one, law) for one in schedules()), strict=True)
        ratios = [loss(f) / best_loss(one, law) for f, one in zip(fits, schedules(), strict=True)]
        peers = sum(timed(peer, fit)[1] for fit in fits)
        print(
            f"{law}: within 0.1% on {sum(r <= 1.001 for r in ratios)} of {len(fits)}; median "
            f"{np.median(seconds):.3f} s, slowest {max(seconds):.3f} s; "
            f"{sum(seconds) / peers:.1f} times the peer"
        )


if __name__ == "__main__":
    main()
