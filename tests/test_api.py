import subprocess
import sys

import pytest

import gmdesk
from tests.core.published import CASES


def series_of(case, key="values"):
    return gmdesk.make_series(key, case["labels"], case[key])


def test_the_public_names_are_few_and_load_nothing_until_used():
    assert gmdesk.__all__ == [
        "Refusal",
        "__version__",
        "analyse",
        "fit",
        "make_series",
        "read_series",
    ]
    assert all(getattr(gmdesk, name) for name in gmdesk.__all__)
    code = "import sys, gmdesk; gmdesk.__version__; sys.exit('numpy' in sys.modules)"
    subprocess.run([sys.executable, "-c", code], check=True)


def test_a_file_is_read_and_fitted(tmp_path):
    case = CASES["mexico-1960-1990"]
    rows = (f"{year},{count}" for year, count in zip(case["labels"], case["values"], strict=True))
    (tmp_path / "mexico.csv").write_text("\n".join(["Year,Mexico", *rows]))
    (series,) = gmdesk.read_series(tmp_path / "mexico.csv")
    assert (series.name, list(series.values)) == ("Mexico", case["values"])
    result = gmdesk.fit(series, "makeham", "groups", cumulate=True)
    assert result.parameters == pytest.approx(case["expect"]["parameters"], rel=2e-5)
    assert (result.origin, result.step, result.labels) == (1960, 10, case["labels"])


def test_a_standard_is_any_series():
    case = CASES["mexico-1973-relational"]
    standard = series_of(case, "standard")
    result = gmdesk.fit(series_of(case), case["law"], "averages", standard=standard)
    assert result.fitted == pytest.approx(
        case["expect"]["fitted"], rel=case["expect"]["fitted_rtol"]
    )


def test_labels_may_be_numbers_and_settings_hold_parameters():
    series = gmdesk.make_series("doubling", range(2000, 2004), [3, 6, None, 24])
    result = gmdesk.fit(series, "exponential", settings={"K": 3})
    assert result.fitted == pytest.approx([3, 6, 12, 24]) and result.observed[2] is None


def test_a_refusal_is_a_sentence():
    with pytest.raises(gmdesk.Refusal, match="makeham"):
        gmdesk.fit(series_of(CASES["mexico-1960-1990"]), "nope")
    with pytest.raises(gmdesk.Refusal, match="nowhere"):
        gmdesk.read_series("nowhere.xlsx")
