"""How near smoothing brings heaped single ages to the truth, for docs/methods/age-quality.md.

Populations whose ages are not heaped are taken as the truth, and their ages are then rounded.
"""

from dataclasses import replace

import numpy as np

from gmdesk.analyses.age_quality.assessment import suited_method
from gmdesk.analyses.age_quality.counts import age_counts, are_counts
from gmdesk.analyses.age_quality.heaping import heaping_warning
from gmdesk.analyses.age_quality.indices import whipple
from gmdesk.analyses.age_quality.smoothed import METHODS, smooth
from gmdesk.app.selection import Source
from tests.analyses.populations import heaped
from tests.shared import SHARED

FILES = {
    "used to choose the default": (
        "offices/insee_pyramide.xls",
        "inei_peru_cap00.xlsx",
        "offices/ons_mye2019.xls",
    ),
    "set aside": (
        "offices/abs_3101059.xlsx",
        "dane_area-sexo-edad_departamental_2005-2017.xlsx",
    ),
}


def populations(name):
    whole = (s for s in Source(str(SHARED / "census" / name)).series if (s.values >= 0).all())
    large = (s for s in whole if are_counts(s) and len(s.values) > 79 and s.values.sum() > 2e4)
    return [one for one in large if age_counts(one).has_singles]


def errors(truth, share):
    counts = age_counts(replace(truth, values=heaped(truth.values, share)))
    methods = (suited_method([counts]), *METHODS)
    found = [counts.series.values, *(smooth(counts, method).by_row() for method in methods)]
    missed = np.abs(np.array(found) - truth.values).sum(axis=1) / truth.values.sum()
    return [whipple(counts.singles), *100 * missed]


if __name__ == "__main__":
    for purpose, names in FILES.items():
        files = [found for found in map(populations, names) if found]
        warned = sum(bool(heaping_warning(one)) for found in files for one in found)
        print(f"{purpose}: {warned} of {[len(found) for found in files]} are called heaped")
        print("Whipple | as reported | automatic |", " | ".join(METHODS))
        for share in (0, 0.02, 0.07, 0.2):
            some = (found[:: max(len(found) // 30, 1)] for found in files)
            means = [np.mean([errors(one, share) for one in found], axis=0) for found in some]
            print(" | ".join(f"{value:.1f}" for value in np.mean(means, axis=0)))
